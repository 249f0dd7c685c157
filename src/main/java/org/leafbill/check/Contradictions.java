package org.leafbill.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafFigure;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.LeafSet;
import org.leafbill.tariff.declared.Declarations;

/** Finds what two leaves of one option declare differently. */
final class Contradictions {
    private Contradictions() {}

    /** Each part of a leaf's file that declares things by name. A figure counts by its value and unit alone. */
    static Map<String, Map<String, ?>> sections(Declarations declared, Map<String, LeafFigure> figures) {
        Map<String, Map<String, ?>> sections = new LinkedHashMap<>();
        sections.put("inputs", declared.inputs());
        sections.put("statements", declared.statements());
        sections.put("hours", declared.hours());
        sections.put("balances", declared.balances());
        sections.put("remembered", declared.remembered());
        sections.put("results", declared.results());
        sections.put("lines", declared.lines());
        sections.put("components", declared.components());
        sections.put("prices", declared.prices());
        sections.put("events", declared.events());
        sections.put(
                "figures",
                figures.values().stream()
                        .collect(Collectors.toMap(LeafFigure::name, figure -> figure.value() + " " + figure.unit())));
        return sections;
    }

    /** Where {@code leaf} contradicts another leaf of the set, on its own lines. */
    static List<Fault> of(Catalog catalog, LeafRevision leaf, LeafSet set) {
        List<Fault> faults = new ArrayList<>();
        if (set.faults().isEmpty()) {
            return faults;
        }
        Field root = Checker.document(catalog, leaf.edition(), new Faults());
        for (LeafRevision other : set.members()) {
            BiConsumer<Field, String> differs = (field, what) -> faults.add(Fault.in(
                    leaf.edition().tariffFile(),
                    field.line(),
                    other.name() + " bills the same option, and gives " + what
                            + " differently. Declare it in one leaf, or alike in both."));
            Map<String, Map<String, ?>> theirs = sections(other.declarations(), other.figures());
            sections(leaf.declarations(), leaf.figures())
                    .forEach((section, own) -> own.forEach((name, declared) -> {
                        if (differ(
                                declared,
                                Objects.requireNonNull(theirs.get(section)).get(name))) {
                            differs.accept(root.get(section).get(name), Spelling.quote(name) + " under " + section);
                        }
                    }));
            if (differ(leaf.declarations().month(), other.declarations().month())) {
                differs.accept(root.get("month"), "the length of a month");
            }
        }
        return faults;
    }

    private static boolean differ(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }
}
