package org.leafbill.tariff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;

/**
 * A question that the leaves leave open, and how it is answered.
 *
 * @param choices what each answer means; with only one, the reading cannot be switched
 */
public record Interpretation(
        String id,
        String question,
        List<String> clauses,
        Map<String, String> choices,
        String defaultChoice,
        String why) {
    public static final String FILE = "tariffs/interpretations.yaml";

    private static final int MOST_CLAUSES = 100;

    public boolean switchable() {
        return choices.size() > 1;
    }

    static Map<String, Interpretation> readAll(Field root) {
        Map<String, Interpretation> all = new LinkedHashMap<>();
        root.entries().forEach((id, item) -> {
            Interpretation read = read(id, item);
            if (read != null) {
                all.put(id, read);
            }
        });
        return all;
    }

    private static @Nullable Interpretation read(String id, Field item) {
        if (!item.required().object("question", "clauses", "choices", "default", "why")) {
            return null;
        }
        String question = item.get("question").required().text();
        List<String> clauses = item.get("clauses").required().items(MOST_CLAUSES).stream()
                .map(Field::name)
                .filter(Objects::nonNull)
                .toList();
        Map<String, String> choices = new LinkedHashMap<>();
        item.get("choices")
                .required()
                .entries()
                .forEach((choice, meaning) -> choices.put(
                        choice, Objects.requireNonNullElse(meaning.required().text(), "")));
        String chosen = item.get("default").required().oneOf(choices.keySet());
        String why = item.get("why").required().text();
        return question == null || chosen == null || why == null
                ? null
                : new Interpretation(id, question, clauses, choices, chosen, why);
    }
}
