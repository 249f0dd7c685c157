package org.leafbill.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.model.Condition;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.runtime.KieSession;
import org.leafbill.billing.facts.Fact;

/** The compiled rules of one or more leaves, each loaded by a class loader of its own, and built into a Drools rule base. */
final class RuleNetwork {
    private final Map<String, RuleSource> sources = new LinkedHashMap<>();
    private final Map<String, Condition> conditions = new HashMap<>();
    private final KieBase base;

    /** No two of the rules may have the same name. */
    RuleNetwork(List<CompiledRules> leaves) {
        List<Model> models =
                leaves.stream().flatMap(compiled -> load(compiled).stream()).toList();
        base = KieBaseBuilder.createKieBaseFromModel(models, KieBaseMutabilityOption.DISABLED);
        models.forEach(model -> model.getRules().forEach(rule -> conditions.put(rule.getName(), rule.getView())));
        leaves.forEach(compiled -> compiled.rules().forEach(rule -> sources.put(rule.name(), rule)));
        // Drools breaks ties by load order, which a parallel build does not promise to keep as written.
        List<String> written = List.copyOf(sources.keySet());
        base.getKiePackages().stream()
                .flatMap(found -> found.getRules().stream())
                .forEach(rule -> ((RuleImpl) rule).setLoadOrder(written.indexOf(rule.getName())));
    }

    private static List<Model> load(CompiledRules compiled) {
        ClassLoader loader = new ClassLoader(Fact.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = compiled.classes().get(name);
                if (code == null) {
                    return super.findClass(name);
                }
                byte[] exact = ExactArithmetic.in(code);
                return defineClass(name, exact, 0, exact.length);
            }
        };
        List<Model> models = new ArrayList<>();
        try {
            for (String name : compiled.models()) {
                models.add(loader.loadClass(name)
                        .asSubclass(Model.class)
                        .getConstructor()
                        .newInstance());
            }
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException("Compiled rules could not be loaded.", broken);
        }
        return models;
    }

    KieSession newSession() {
        return base.newKieSession();
    }

    /** Each rule's conditions as Drools compiled them, by the rule's name. */
    Map<String, Condition> conditions() {
        return conditions;
    }

    /** The rules by name, in the order written. */
    Map<String, RuleSource> sources() {
        return sources;
    }
}
