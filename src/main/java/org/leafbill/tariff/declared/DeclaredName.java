package org.leafbill.tariff.declared;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.leafbill.exact.Words;
import org.leafbill.tariff.rates.TimeOfUse;

/**
 * One name that a leaf gives its rules, as a list of them shows it.
 *
 * @param section the part of the leaf's file that declares it
 * @param fact what a rule picks by this name; empty where a verb takes the name instead
 * @param details its unit, choices and the like, in words
 * @param values what a choice may be
 */
public record DeclaredName(
        String section, String fact, String name, String label, String details, List<String> values) {
    /** Everything declared, section by section. */
    public static List<DeclaredName> in(Declarations declared) {
        List<DeclaredName> names = new ArrayList<>();
        add(names, "inputs", "Input", declared.inputs(), DeclaredName::input);
        add(
                names,
                "statements",
                "FiledRate",
                declared.statements(),
                each -> "In " + each.unit() + (each.keys().isEmpty() ? "." : ", by " + Words.all(each.keys()) + "."));
        add(names, "prices", "PriceSeries", declared.prices(), each -> "In $/kWh, hour by hour.");
        add(names, "events", "Events", declared.events(), each -> "Each has a from and a to, on the hour.");
        add(names, "hours", "Hours", declared.hours(), DeclaredName::hours);
        add(
                names,
                "balances",
                "Balance",
                declared.balances(),
                each -> (each.energy() ? "In kWh" : "In dollars") + heldBy(each.eachAccount()));
        add(
                names,
                "remembered",
                "Remembered",
                declared.remembered(),
                each -> "The newest " + each.keep() + ", in " + each.unit() + heldBy(each.eachAccount()));
        add(
                names,
                "results",
                "Result",
                declared.results(),
                each -> "It is " + each.form().inWords() + ".");
        add(names, "components", "", declared.components(), each -> "A part of the credit earned.");
        add(names, "lines", "", declared.lines(), each -> "A line of the bill.");
        return names;
    }

    private static <T extends Declaration> void add(
            List<DeclaredName> names,
            String section,
            String fact,
            Map<String, T> declared,
            Function<T, String> details) {
        declared.forEach((name, each) -> {
            ValueForm form = each instanceof Declaration.OfInput input
                    ? input.form()
                    : each instanceof Declaration.OfResult result ? result.form() : null;
            names.add(new DeclaredName(
                    section,
                    fact,
                    name,
                    each.label(),
                    details.apply(each),
                    form == null ? List.of() : List.copyOf(form.choices().keySet())));
        });
    }

    private static String input(Declaration.OfInput input) {
        return "Of the " + input.of().word() + ": " + input.form().inWords()
                + (input.fallback() == null ? "." : ". The default is " + input.fallback() + ".")
                + (input.help() == null ? "" : " " + input.help().strip());
    }

    private static String hours(Declaration.OfHours hours) {
        return LocalTime.MIDNIGHT.plusMinutes(hours.fromMinute()) + " to "
                + LocalTime.MIDNIGHT.plusMinutes(hours.toMinute())
                + (hours.standardClock() ? " standard time" : "") + " on "
                + (hours.days().isEmpty()
                        ? "every day"
                        : Words.all(hours.days().stream()
                                .map(day -> TimeOfUse.DAYS.get(day.getValue() - 1))
                                .toList()))
                + " from " + hours.firstDay().toString().substring(2) + " through "
                + hours.lastDay().toString().substring(2) + (hours.exceptHolidays() ? ", except holidays." : ".");
    }

    private static String heldBy(boolean eachAccount) {
        return eachAccount ? ", for each account." : ", for the host or an account that stands alone.";
    }
}
