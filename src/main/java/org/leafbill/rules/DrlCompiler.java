package org.leafbill.rules;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.leafbill.billing.facts.Fact;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;

/** Compiles DRL to bytecode with Drools' executable model. None of that code is loaded or run here. */
final class DrlCompiler {
    private static final String RESOURCES = "src/main/resources/";

    private DrlCompiler() {}

    /** Compiles files given by name, or throws a {@link Refusal} whose faults use the same names. */
    static CompiledRules compile(SortedMap<String, String> drl) {
        Faults faults = new Faults();
        List<DrlFile> files = new ArrayList<>();
        drl.forEach((name, text) -> {
            DrlFile file = DrlFile.parse(name, text, faults);
            if (file != null) {
                files.add(file);
            }
        });
        faults.refuseIfAny();
        List<RuleSource> rules =
                files.stream().flatMap(file -> file.rules().stream()).toList();
        KieServices services = KieServices.get();
        ReleaseId id = services.newReleaseId("leaf", "rules-" + UUID.randomUUID(), "1");
        KieFileSystem sources = services.newKieFileSystem().generateAndWritePomXML(id);
        drl.forEach((name, text) -> sources.write(RESOURCES + "leaf/" + name, text.getBytes(StandardCharsets.UTF_8)));
        try {
            KieBuilder builder = services.newKieBuilder(sources, Fact.class.getClassLoader());
            builder.buildAll(ExecutableModelProject.class);
            for (Message message : builder.getResults().getMessages(Message.Level.ERROR)) {
                faults.add(Fault.in(drl.firstKey(), 0, message.getText()));
            }
            faults.refuseIfAny();
            return extract(rules, ((InternalKieModule) builder.getKieModule()).getBytes());
        } finally {
            services.getRepository().removeKieModule(id);
        }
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
