package org.leafbill.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.SortedMap;
import org.leafbill.tariff.Hashes;

/** Keeps compiled rules on disk by the hash of their text. It is only a short cut: any trouble means compiling again. */
public final class RuleCache {
    /** The code of the lint and the guard, so that rules are checked afresh whenever that changes. */
    private static final String CHECKS = fingerprint(
            Token.class,
            Tokens.class,
            Refused.class,
            DrlFile.class,
            DrlLimits.class,
            RuleLint.class,
            Expressions.class,
            Members.class,
            DrlCompiler.class,
            AllowList.class,
            BytecodeGuard.class);

    private final Path folder;

    public RuleCache(Path folder) {
        this.folder = folder;
    }

    /** The cache named by {@code leafbill.cache} or {@code LEAFBILL_CACHE}, or else the user's own. */
    public static RuleCache usual() {
        String named = System.getProperty("leafbill.cache", System.getenv("LEAFBILL_CACHE"));
        if (named != null && !named.isBlank()) {
            return new RuleCache(Path.of(named));
        }
        String base = System.getenv("XDG_CACHE_HOME");
        return new RuleCache(
                base == null || base.isBlank()
                        ? Path.of(System.getProperty("user.home"), ".cache", "leafbill")
                        : Path.of(base, "leafbill"));
    }

    /** Compiled rules that have passed the guard, wherever they came from. */
    CompiledRules get(SortedMap<String, String> drl) {
        Path file = fileOf(drl);
        try (InputStream in = Files.newInputStream(file)) {
            return BytecodeGuard.check(CompiledRules.read(in));
        } catch (IOException | RuntimeException absentDamagedOrRefused) {
            CompiledRules compiled = BytecodeGuard.check(DrlCompiler.compile(drl));
            save(compiled, file);
            return compiled;
        }
    }

    boolean holds(SortedMap<String, String> drl) {
        return Files.exists(fileOf(drl));
    }

    private Path fileOf(SortedMap<String, String> drl) {
        return folder.resolve(Hashes.of(Hashes.of(drl) + Vocabulary.fingerprint() + CHECKS) + ".rules");
    }

    private static String fingerprint(Class<?>... checks) {
        StringBuilder code = new StringBuilder();
        for (Class<?> check : checks) {
            for (Class<?> part : check.getNestMembers()) {
                try (InputStream in =
                        part.getResourceAsStream("/" + part.getName().replace('.', '/') + ".class")) {
                    code.append(new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.ISO_8859_1));
                } catch (IOException unreadable) {
                    throw new UncheckedIOException(unreadable);
                }
            }
        }
        return Hashes.of(code.toString());
    }

    private void save(CompiledRules compiled, Path file) {
        try {
            Path partial = Files.createTempFile(Files.createDirectories(folder), "new", ".tmp");
            try {
                try (OutputStream out = Files.newOutputStream(partial)) {
                    compiled.write(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException unwritable) {
            // The rules are compiled all the same; the next start will only be slower.
        }
    }
}
