package org.leafbill.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.SortedMap;
import org.leafbill.tariff.Hashes;

/** Keeps compiled rules on disk by the hash of their text. It is only a short cut: any trouble means compiling again. */
public final class RuleCache {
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

    CompiledRules get(SortedMap<String, String> drl) {
        Path file = folder.resolve(Hashes.of(Hashes.of(drl) + Vocabulary.fingerprint()) + ".rules");
        try (InputStream in = Files.newInputStream(file)) {
            return CompiledRules.read(in);
        } catch (IOException absentOrDamaged) {
            CompiledRules compiled = DrlCompiler.compile(drl);
            save(compiled, file);
            return compiled;
        }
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
