package org.leafbill.web;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafbill.input.Json;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.LeafSet;
import org.leafbill.tariff.ScheduleSummary;

/** What the forms' lists offer, from whatever is held. Each value is the fields that the choice adds to a request. */
public record Choices(List<Choice> options, List<Choice> schedules, List<Choice> drafts) {
    /** One entry of a list, which applies to one utility's accounts. */
    public record Choice(String value, String label, String utility) {}

    static Choices of(Catalog catalog) {
        Map<String, Choice> options = new LinkedHashMap<>();
        Stream.concat(
                        catalog.live().stream()
                                .sorted(Comparator.comparing(LeafRevision::example)
                                        .thenComparing(held -> held.options().stream()
                                                .anyMatch(option -> declaresInputs(
                                                        catalog, held.id().utility(), option)))
                                        .thenComparing(held -> held.id().utility())
                                        .thenComparing(LeafRevision::effective, Comparator.reverseOrder())),
                        catalog.revisions().stream())
                .forEach(held -> held.options().forEach(option -> {
                    String utility = held.id().utility();
                    String value = Json.write(new TreeMap<>(Map.of("utility", utility, "option", option)));
                    String label = Show.asUtility(utility) + ": " + Show.asName(option)
                            + (catalog.live().contains(held) ? "" : " (not in force)")
                            + (held.example() ? " (an example)" : "");
                    options.putIfAbsent(value, new Choice(value, label, utility));
                }));
        return new Choices(
                List.copyOf(options.values()),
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

    /** Only the YAML view can give declared inputs, so a form does not start on an option that has them. */
    private static boolean declaresInputs(Catalog catalog, String utility, String option) {
        LeafSet leaves = catalog.sets().newest(utility, option);
        return leaves != null && !leaves.declarations().inputs().isEmpty();
    }
}
