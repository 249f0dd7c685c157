package org.leafbill.tariff.declared;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.rates.Calendars;
import org.leafbill.tariff.rates.TimeOfUse;

/** Reads the declarations in a leaf revision's file. */
public final class DeclarationsReader {
    /** The fields of the file that this reads. */
    public static final List<String> FIELDS = List.of(
            "inputs",
            "statements",
            "hours",
            "balances",
            "remembered",
            "results",
            "lines",
            "components",
            "prices",
            "events",
            "holidays",
            "month");

    /** The form of every declared name. */
    public static final Pattern NAME = Pattern.compile("[a-z][A-Za-z0-9-]{0,39}");

    public static final int MOST_REMEMBERED = 600;

    private static final int MOST = 200;
    private static final int DAYS_A_YEAR = 366;

    private DeclarationsReader() {}

    public static Declarations read(Field root) {
        Declarations.BUILT_IN.keySet().stream()
                .map(root.get("inputs")::get)
                .filter(Field::present)
                .forEach(taken ->
                        taken.fault("Every account has this field, and rules can read it as an Input already."));
        root.get("balances").entries().forEach((name, item) -> {
            if (name.equals("kwh") || (name.matches("dollars|\\w+Dollars") && energy(item))) {
                item.fault("Give this balance another name: this one stands for credit in another unit or form.");
            }
        });
        return new Declarations(
                each(
                        root.get("inputs"),
                        DeclarationsReader::input,
                        "help",
                        "of",
                        "unit",
                        "choices",
                        "type",
                        "least",
                        "most",
                        "default",
                        "examples",
                        "elective"),
                each(root.get("statements"), DeclarationsReader::statement, "unit", "keys", "sameAs"),
                each(
                        root.get("hours"),
                        DeclarationsReader::hours,
                        "days",
                        "firstDay",
                        "lastDay",
                        "from",
                        "to",
                        "exceptHolidays",
                        "clock"),
                each(
                        root.get("balances"),
                        (label, item) -> new Declaration.OfBalance(label, energy(item), eachAccount(item)),
                        "unit",
                        "heldBy"),
                each(
                        root.get("remembered"),
                        (label, item) -> new Declaration.OfSeries(
                                label,
                                unit(item),
                                eachAccount(item),
                                Objects.requireNonNullElse(
                                        item.get("keep").required().whole(1, MOST_REMEMBERED), 1)),
                        "unit",
                        "heldBy",
                        "keep"),
                each(
                        root.get("results"),
                        (label, item) -> new Declaration.OfResult(label, ValueForm.declaredBy(item)),
                        "unit",
                        "choices",
                        "type"),
                labelled(root.get("lines")),
                labelled(root.get("components")),
                labelled(root.get("prices")),
                labelled(root.get("events")),
                root.get("holidays").items(MOST).stream()
                        .filter(item -> Calendars.holiday(item) != null)
                        .map(Field::text)
                        .filter(Objects::nonNull)
                        .toList(),
                month(root.get("month")));
    }

    private static <T> Map<String, T> each(Field section, BiFunction<String, Field, T> reader, String... fields) {
        Map<String, T> all = new LinkedHashMap<>();
        String[] known = Stream.concat(Stream.of("label"), Stream.of(fields)).toArray(String[]::new);
        section.entries().forEach((name, item) -> {
            if (!NAME.matcher(name).matches()) {
                item.fault("A name starts with a small letter, and has up to 40 letters, digits and hyphens.");
            } else if (item.required().object(known)) {
                all.put(
                        name,
                        reader.apply(
                                Objects.requireNonNullElse(
                                        item.get("label").required().name(), name),
                                item));
            }
        });
        if (all.size() > MOST) {
            section.fault("A leaf may declare at most " + MOST + " of these.");
        }
        return all;
    }

    private static Map<String, Declaration.Labelled> labelled(Field section) {
        return each(section, (label, item) -> new Declaration.Labelled(label));
    }

    private static Declaration.OfInput input(String label, Field item) {
        ValueForm form = ValueForm.declaredBy(item);
        String of = item.get("of")
                .required()
                .oneOf(Stream.of(Declaration.Owner.values())
                        .map(Declaration.Owner::word)
                        .toList());
        boolean elective = item.get("elective").flagOr(false);
        if (elective && form.values().isEmpty()) {
            item.get("elective").fault("Only a choice or a flag can be elective.");
        }
        return new Declaration.OfInput(
                label,
                item.get("help").text(),
                of == null ? Declaration.Owner.ACCOUNT : Declaration.Owner.valueOf(of.toUpperCase(Locale.ROOT)),
                form,
                form.read(item.get("default")) == null
                        ? null
                        : item.get("default").text(),
                item.get("examples").items(MOST).stream()
                        .filter(each -> form.read(each) != null)
                        .map(Field::text)
                        .filter(Objects::nonNull)
                        .toList(),
                elective);
    }

    private static Declaration.OfStatement statement(String label, Field item) {
        List<String> keys = item.get("keys").items(MOST).stream()
                .map(Field::name)
                .filter(Objects::nonNull)
                .toList();
        Map<String, Map<String, String>> sameAs = new LinkedHashMap<>();
        item.get("sameAs").entries().forEach((key, values) -> {
            if (!keys.contains(key)) {
                values.fault(Spelling.quote(key) + " is not one of this statement's keys.");
            }
            values.entries()
                    .forEach((value, filed) -> sameAs.computeIfAbsent(key, unused -> new LinkedHashMap<>())
                            .put(
                                    value,
                                    Objects.requireNonNullElse(filed.required().name(), value)));
        });
        return new Declaration.OfStatement(label, unit(item), keys, sameAs);
    }

    private static Declaration.OfHours hours(String label, Field item) {
        List<String> week = TimeOfUse.DAYS.subList(0, DayOfWeek.values().length);
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        item.get("days").items(MOST).stream()
                .map(day -> day.oneOf(week))
                .filter(Objects::nonNull)
                .forEach(day -> days.add(DayOfWeek.of(week.indexOf(day) + 1)));
        return new Declaration.OfHours(
                label,
                days,
                Objects.requireNonNullElse(Calendars.monthDay(item.get("firstDay")), MonthDay.of(Month.JANUARY, 1)),
                Objects.requireNonNullElse(
                        Calendars.monthDay(item.get("lastDay")),
                        MonthDay.of(Month.DECEMBER, Month.DECEMBER.maxLength())),
                onTheHour(item.get("from")),
                onTheHour(item.get("to")),
                item.get("exceptHolidays").flagOr(false),
                "standard".equals(item.get("clock").oneOf("local", "standard")));
    }

    private static int onTheHour(Field field) {
        int minute = Objects.requireNonNullElse(Calendars.minute(field), 0) % TimeOfUse.MINUTES_A_DAY;
        if (minute % 60 != 0) {
            field.fault("A set of hours starts and ends on the hour.");
        }
        return minute;
    }

    private static Declaration.@Nullable OfMonth month(Field item) {
        if (!item.object("shortest", "longest", "days")) {
            return null;
        }
        Integer shortest = item.get("shortest").required().whole(1, DAYS_A_YEAR);
        Integer longest = item.get("longest").required().whole(Objects.requireNonNullElse(shortest, 1), DAYS_A_YEAR);
        Integer days = item.get("days").required().whole(1, DAYS_A_YEAR);
        return shortest == null || longest == null || days == null
                ? null
                : new Declaration.OfMonth(shortest, longest, days);
    }

    private static String unit(Field item) {
        return Objects.requireNonNullElse(item.get("unit").required().name(), "");
    }

    private static boolean energy(Field item) {
        return "kWh".equals(item.get("unit").required().oneOf("$", "dollars", "kWh"));
    }

    private static boolean eachAccount(Field item) {
        return "each-account".equals(item.get("heldBy").oneOf("host", "each-account"));
    }
}
