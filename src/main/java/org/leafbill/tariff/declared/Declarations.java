package org.leafbill.tariff.declared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Spelling;

/** Everything that one leaf declares, or a set of them, by name. */
public record Declarations(
        Map<String, Declaration.OfInput> inputs,
        Map<String, Declaration.OfStatement> statements,
        Map<String, Declaration.OfHours> hours,
        Map<String, Declaration.OfBalance> balances,
        Map<String, Declaration.OfSeries> remembered,
        Map<String, Declaration.OfResult> results,
        Map<String, Declaration.Labelled> lines,
        Map<String, Declaration.Labelled> components,
        Map<String, Declaration.Labelled> prices,
        Map<String, Declaration.Labelled> events,
        List<String> holidays,
        Declaration.@Nullable OfMonth month) {
    public static final Declarations NONE = new Declarations(
            Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(),
            List.of(), null);

    /** The fields of {@code account} that rules may read as inputs without declaring them. */
    public static final Map<String, Declaration.OfInput> BUILT_IN = Map.of(
            "installedOn", builtIn("Interconnection date", Declaration.Owner.PROJECT, ValueForm.Type.DATE, ""),
            "ratedKw", builtIn("Generator's rating", Declaration.Owner.PROJECT, ValueForm.Type.NUMBER, "kW"),
            "serviceClass", builtIn("Service class", Declaration.Owner.ACCOUNT, ValueForm.Type.TEXT, ""),
            "closedOn", builtIn("Closing date", Declaration.Owner.ACCOUNT, ValueForm.Type.DATE, ""));

    /**
     * These and another leaf's together. Leaves may repeat a declaration.
     *
     * @param clash hears of each one that the two give differently, in words; the other's then stands
     */
    public Declarations and(Declarations other, Consumer<String> clash) {
        if (month != null && other.month != null && !month.equals(other.month)) {
            clash.accept("the length of a month");
        }
        return new Declarations(
                both(inputs, other.inputs, "the input", clash),
                both(statements, other.statements, "the statement", clash),
                both(hours, other.hours, "the hours", clash),
                both(balances, other.balances, "the balance", clash),
                both(remembered, other.remembered, "the remembered series", clash),
                both(results, other.results, "the result", clash),
                both(lines, other.lines, "the line", clash),
                both(components, other.components, "the component", clash),
                both(prices, other.prices, "the prices", clash),
                both(events, other.events, "the events", clash),
                Stream.concat(holidays.stream(), other.holidays.stream())
                        .distinct()
                        .toList(),
                other.month == null ? month : other.month);
    }

    /** A declared input or a built-in one. */
    public Declaration.@Nullable OfInput input(String name) {
        return BUILT_IN.getOrDefault(name, inputs.get(name));
    }

    /** Whether the satellites of a group hold credit of their own, instead of drawing on their host's. */
    public boolean ownBanks() {
        return balances.values().stream().anyMatch(Declaration.OfBalance::eachAccount);
    }

    private static <T> Map<String, T> both(
            Map<String, T> first, Map<String, T> second, String kind, Consumer<String> clash) {
        Map<String, T> all = new LinkedHashMap<>(first);
        second.forEach((name, declared) -> {
            T earlier = all.put(name, declared);
            if (earlier != null && !earlier.equals(declared)) {
                clash.accept(kind + " " + Spelling.quote(name));
            }
        });
        return all;
    }

    private static Declaration.OfInput builtIn(String label, Declaration.Owner of, ValueForm.Type type, String unit) {
        return new Declaration.OfInput(label, null, of, ValueForm.of(type, unit), null, List.of(), false);
    }
}
