package org.leafbill.rules;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.drools.model.codegen.ExecutableModelProject;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.leafbill.billing.facts.Fact;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;

/** Compiles DRL to bytecode with Drools' executable model. None of that code is loaded or run here. */
final class DrlCompiler {
    /** Drools logs the generated Java when it fails. Held here because a logger forgets its level once dropped. */
    private static final List<Logger> LOGS = logs();

    private DrlCompiler() {}

    /** Lints and compiles files given by name, or throws a {@link Refusal} whose faults use the same names. */
    static CompiledRules compile(SortedMap<String, String> drl) {
        return compile(DrlFile.readAll(drl));
    }

    static CompiledRules compile(List<DrlFile.Rule> rules) {
        CompiledRules compiled = attempt(rules);
        if (compiled != null) {
            return compiled;
        }
        // Drools' errors point into generated Java, so the rule at fault is found by halving.
        int sound = 0;
        int broken = rules.size();
        while (broken - sound > 1) {
            int middle = (sound + broken) / 2;
            if (attempt(rules.subList(0, middle)) == null) {
                broken = middle;
            } else {
                sound = middle;
            }
        }
        Fault fault = rules.get(sound)
                .fault("is written in a way that the rule engine cannot follow. Make each condition a plain test, "
                        + "with the field first, as in amount > 5");
        throw new Refusal(Refusal.Kind.INVALID, List.of(fault));
    }

    /** The rules compiled, or null if Drools cannot. It is given nothing but their code. */
    private static @Nullable CompiledRules attempt(List<DrlFile.Rule> rules) {
        LOGS.forEach(log -> log.setLevel(Level.OFF));
        String text = DrlFile.PACKAGE + "\n" + DrlFile.IMPORT + "\n"
                + rules.stream().map(rule -> rule.code() + "\n").collect(Collectors.joining());
        List<RuleSource> written = rules.stream().map(DrlFile.Rule::source).toList();
        KieServices services = KieServices.get();
        ReleaseId id = services.newReleaseId("leaf", "rules-" + UUID.randomUUID(), "1");
        KieFileSystem sources = services.newKieFileSystem().generateAndWritePomXML(id);
        sources.write("src/main/resources/leaf/rules.drl", text.getBytes(StandardCharsets.UTF_8));
        try {
            if (!readsAlike(text, written)) {
                return null;
            }
            KieBuilder builder = services.newKieBuilder(sources, Fact.class.getClassLoader());
            builder.buildAll(ExecutableModelProject.class);
            return builder.getResults().hasMessages(Message.Level.ERROR)
                    ? null
                    : extract(written, ((InternalKieModule) builder.getKieModule()).getBytes());
        } catch (DroolsParserException | RuntimeException beyondDrools) {
            return null;
        } finally {
            services.getRepository().removeKieModule(id);
        }
    }

    /** Drools goes first, so that it is what chooses the logging system. */
    private static List<Logger> logs() {
        KieServices.get();
        return List.of(Logger.getLogger("org.drools"), Logger.getLogger("org.kie"));
    }

    /** Whether Drools' syntax tree holds what the lint saw, and nothing more. */
    private static boolean readsAlike(String text, List<RuleSource> written) throws DroolsParserException {
        DrlParser parser = new DrlParser();
        PackageDescr tree = parser.parse(false, text);
        return tree != null
                && !parser.hasErrors()
                && tree.getImports().size() == 1
                && Stream.of(tree.getFunctions(), tree.getGlobals(), tree.getTypeDeclarations(), tree.getAttributes())
                        .allMatch(List::isEmpty)
                && tree.getRules().stream()
                        .allMatch(rule -> rule.isRule()
                                && rule.getAttributes().isEmpty()
                                && rule.getNamedConsequences().isEmpty()
                                && Set.of("clause").containsAll(rule.getAnnotationNames()))
                && tree.getRules().stream()
                        .map(RuleDescr::getName)
                        .toList()
                        .equals(written.stream().map(RuleSource::name).toList());
    }

    /** Keeps the rules' own classes. Drools' description of the project is never loaded. */
    private static CompiledRules extract(List<RuleSource> rules, byte[] jar) {
        Map<String, byte[]> classes = new TreeMap<>();
        List<String> models = List.of();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (name.endsWith("/drools-model")) {
                    models = new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .skip(1)
                            .filter(line -> !line.isBlank())
                            .toList();
                } else if (name.endsWith(".class") && !name.startsWith("org/drools/project/model/")) {
                    classes.put(name.replaceFirst("\\.class$", "").replace('/', '.'), zip.readAllBytes());
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new CompiledRules(rules, models, classes);
    }
}
