package org.leafbill.revise;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;

/**
 * What a person decides about a draft's filed text. Figures and passages are named by their ids.
 *
 * @param proposed take every figure that has one sure proposal, and the date asked for on a filing with no stamps
 * @param values the value that each figure is to have
 * @param noEffect why a passage has no effect on bills, or why a figure is right as it stands
 * @param edited the provision whose edit answers a passage
 * @param rest why every passage that is still open has no effect on bills
 */
public record Acceptance(
        boolean proposed,
        Map<String, String> values,
        Map<String, String> noEffect,
        Map<String, String> edited,
        @Nullable String rest,
        @Nullable Settled dates) {

    /** When a revision with unclear stamps was in force, and how that is known. */
    public record Settled(
            @Nullable LocalDate effective, @Nullable LocalDate cancelled, boolean never, String reason) {}

    /** Reads one from a request. */
    public static Acceptance read(Node request) {
        Field root = Field.root(request, new Faults());
        root.required().object("proposed", "values", "noEffect", "edited", "rest", "dates");
        Field dates = root.get("dates");
        Settled settled = dates.object("effective", "cancelled", "never", "reason")
                ? new Settled(
                        dates.get("effective").date(),
                        dates.get("cancelled").date(),
                        dates.get("never").flagOr(false),
                        Objects.toString(dates.get("reason").required().text(), ""))
                : null;
        Acceptance read = new Acceptance(
                root.get("proposed").flagOr(false),
                texts(root.get("values")),
                texts(root.get("noEffect")),
                texts(root.get("edited")),
                root.get("rest").text(),
                settled);
        root.faults().refuseIfAny();
        return read;
    }

    private static Map<String, String> texts(Field map) {
        Map<String, String> texts = new LinkedHashMap<>();
        map.entries()
                .forEach((id, field) ->
                        texts.put(id, Objects.toString(field.required().text(), "")));
        return texts;
    }
}
