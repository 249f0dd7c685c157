package org.leafbill.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.Step;
import org.leafbill.input.Json;
import org.leafbill.service.Engine;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Provision;

/**
 * A step of an explanation, with the provision that it cites and the rule that fired.
 *
 * @param drl absent, like {@code paraphrase}, if the rules with the answer's hash are not held
 */
public record Explained(
        Step step,
        List<Figure> inputs,
        List<Figure> outputs,
        @Nullable String paraphrase,
        @Nullable String drl) {

    /** One of the step's inputs or outputs. */
    public record Figure(String name, String value) {}

    static List<Explained> all(Engine engine, String rulesHash, List<Step> steps) {
        Optional<LeafRevision> revision = engine.calculator().catalog().revisions().stream()
                .filter(held -> held.hash().equals(rulesHash))
                .findFirst();
        Map<String, String> drl = new HashMap<>();
        revision.ifPresent(
                held -> engine.rulebooks().of(held).rules().forEach(rule -> drl.put(rule.name(), rule.drl())));
        return steps.stream()
                .map(step -> new Explained(
                        step,
                        figures(step.inputs()),
                        figures(step.outputs()),
                        revision.map(held -> held.provisions().get(step.clause()))
                                .map(Provision::paraphrase)
                                .orElse(null),
                        drl.get(step.rule())))
                .toList();
    }

    private static List<Figure> figures(Map<String, Object> values) {
        return values.entrySet().stream()
                .map(value -> new Figure(value.getKey(), text(Json.mapper().valueToTree(value.getValue()))))
                .toList();
    }

    private static String text(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(field -> field.getKey() + ": " + text(field.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return value.isArray()
                ? value.valueStream().map(Explained::text).collect(Collectors.joining("; "))
                : value.asText();
    }
}
