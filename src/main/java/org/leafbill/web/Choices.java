package org.leafbill.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leafbill.input.Json;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.ScheduleSummary;

/** What the forms' lists offer, from whatever is held. Each value is the fields that the choice adds to a request. */
public record Choices(List<Choice> options, List<Choice> schedules, List<Choice> drafts) {
    /** One entry of a list, which applies to one utility's accounts. */
    public record Choice(String value, String label, String utility) {}

    static Choices of(Catalog catalog) {
        List<Choice> options = new ArrayList<>();
        for (String utility : catalog.utilities()) {
            catalog.options(utility).stream()
                    .sorted(Comparator.reverseOrder())
                    .forEach(option -> options.add(new Choice(
                            Json.write(new TreeMap<>(Map.of("utility", utility, "option", option))),
                            Show.asUtility(utility) + ": " + Show.asName(option),
                            utility)));
        }
        return new Choices(
                options,
                ScheduleSummary.list(catalog).stream()
                        .filter(schedule -> schedule.status().equals(Event.PUBLISHED))
                        .map(schedule -> new Choice(schedule.serviceClass(), schedule.title(), schedule.utility()))
                        .toList(),
                catalog.revisions().stream()
                        .filter(LeafRevision::draft)
                        .map(draft -> new Choice(
                                Json.write(Map.of("hash", draft.hash())),
                                "The draft of " + Show.cited(draft.id()) + (draft.example() ? " (an example)" : ""),
                                draft.id().utility()))
                        .toList());
    }
}
