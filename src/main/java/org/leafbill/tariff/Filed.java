package org.leafbill.tariff;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Spelling;

/**
 * The "filed" part of a leaf's tariff file: what the Commission stamped on the revision, and what a person has
 * recorded about its text.
 *
 * @param file the name of the file that it was read from
 * @param received from when it was known
 * @param initialEffective the date that the utility asked for
 * @param cancelled the first day on which it no longer stood
 * @param withdrawn whether it was withdrawn, and so never took effect whatever its dates
 * @param unclear why its stamps do not tell when it was in force, until a person settles that
 * @param answers why a changed passage or figure needs no edit, or how the dates were settled, by its id
 */
public record Filed(
        @Nullable String file,
        @Nullable LocalDate received,
        @Nullable LocalDate initialEffective,
        @Nullable LocalDate cancelled,
        boolean withdrawn,
        @Nullable String unclear,
        Map<String, String> answers) {

    public static final Filed NONE = new Filed(null, null, null, null, false, null, Map.of());

    static Filed read(Field field) {
        if (!field.object("file", "received", "initialEffective", "cancelled", "withdrawn", "unclear", "answers")) {
            return NONE;
        }
        Map<String, String> answers = new LinkedHashMap<>();
        field.get("answers").entries().forEach((id, answer) -> {
            String text = answer.required().parsed(words -> words.isBlank() ? null : words, "is no reason. Give one.");
            if (text != null) {
                answers.put(id, text);
            }
        });
        return new Filed(
                field.get("file").text(),
                field.get("received").date(),
                field.get("initialEffective").date(),
                field.get("cancelled").date(),
                field.get("withdrawn").flagOr(false),
                field.get("unclear").text(),
                answers);
    }

    /** Whether the stamps keep a revision with this effective date from ever taking effect. */
    public boolean voids(LocalDate effective) {
        return withdrawn || endedBy(effective);
    }

    /** Whether it was cancelled on or before a day. */
    public boolean endedBy(LocalDate day) {
        return cancelled != null && !cancelled.isAfter(day);
    }

    /** The same without a cancellation that was still to come at a moment. */
    Filed asKnownBefore(Instant moment) {
        return cancelled == null || Dates.midnight(cancelled).isBefore(moment)
                ? this
                : new Filed(file, received, initialEffective, null, false, unclear, answers);
    }

    /** The YAML that follows {@code filed:}, from the end of that line. */
    public String yaml() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("file", file == null ? null : quoted(file));
        fields.put("received", received);
        fields.put("initialEffective", initialEffective);
        fields.put("cancelled", cancelled);
        fields.put("withdrawn", withdrawn ? "true" : null);
        fields.put("unclear", unclear == null ? null : quoted(unclear));
        StringBuilder yaml = new StringBuilder();
        fields.forEach((name, value) -> yaml.append(value == null ? "" : "\n  " + name + ": " + value));
        yaml.append(answers.isEmpty() ? "" : "\n  answers:");
        answers.forEach((id, answer) -> yaml.append("\n    " + quoted(id) + ": " + quoted(answer)));
        return yaml.toString();
    }

    /** Any text as one line of YAML. */
    public static String quoted(String text) {
        return Json.write(Spelling.printable(text.strip().replaceAll("\\s+", " ")));
    }
}
