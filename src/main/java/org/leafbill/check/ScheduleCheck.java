package org.leafbill.check;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.tariff.declared.Declaration;
import org.leafbill.tariff.declared.ValueForm;
import org.leafbill.tariff.rates.Charge;
import org.leafbill.tariff.rates.RateSchedule;
import org.leafbill.tariff.rates.TimeOfUse;
import org.leafbill.tariff.rates.Timeline;

/** Checks a rate schedule: a source for each figure, no holes in its dates, and a sound time-of-use calendar. */
final class ScheduleCheck {
    private final Field rates;

    private ScheduleCheck(Field rates) {
        this.rates = rates;
    }

    static List<Fault> of(Catalog catalog, ServiceSchedule schedule) {
        Faults faults = new Faults();
        String file = schedule.edition().tariffFile();
        ScheduleCheck check = new ScheduleCheck(
                Checker.document(catalog, schedule.edition(), faults).get("rates"));
        if (!schedule.example()) {
            check.sources();
        }
        schedule.rates().charges().forEach(check::charge);
        if (schedule.draft()) {
            check.codes(schedule, catalog.schedule(schedule.utility(), schedule.serviceClass(), null));
        }
        check.determinants(catalog, schedule);
        check.calendar("timePeriods", schedule.rates().timePeriods());
        check.calendar("demandPeriods", schedule.rates().demandPeriods());
        return faults.list().stream().map(fault -> fault.inFile(file)).toList();
    }

    /** Figures may come in over weeks, so this is no fault. But no day can be billed until every charge has one. */
    static Optional<String> unevenEnd(ServiceSchedule schedule) {
        NavigableMap<LocalDate, List<String>> ends = ends(schedule);
        return ends.size() < 2
                ? Optional.empty()
                : Optional.of(schedule.name() + " has figures up to " + ends.lastKey() + ", but can bill no day from "
                        + ends.firstKey() + " on, for lack of "
                        + Words.all(ends.firstEntry().getValue()) + ".");
    }

    /** The first day for which some charge has no figure yet. */
    static LocalDate end(ServiceSchedule schedule) {
        return ends(schedule).keySet().stream().findFirst().orElse(LocalDate.MAX);
    }

    /** The keys of a figure, to follow its name in a sentence. */
    static String forWhom(Map<String, String> keys) {
        return keys.isEmpty()
                ? ""
                : " for "
                        + Words.all(keys.entrySet().stream()
                                .map(key -> key.getKey() + " " + key.getValue())
                                .toList());
    }

    private static NavigableMap<LocalDate, List<String>> ends(ServiceSchedule schedule) {
        NavigableMap<LocalDate, List<String>> ends = new TreeMap<>();
        for (Charge charge : schedule.rates().charges()) {
            spans(charge).stream()
                    .filter(span -> span.value() != null)
                    .reduce((earlier, later) -> later)
                    .filter(last -> last.to().getYear() < Limits.LAST_YEAR && !charge.abolishedBy(last.to()))
                    .ifPresent(last -> ends.computeIfAbsent(last.to(), day -> new ArrayList<>())
                            .add(charge.code() + forWhom(charge.keys())));
        }
        return ends;
    }

    /** Only a rule can choose by a key or count the units of a charge, so the utility's leaves must have one that does. */
    private void determinants(Catalog catalog, ServiceSchedule schedule) {
        List<Charge> ruled = schedule.rates().charges().stream()
                .filter(charge -> !charge.keys().isEmpty() || charge.basis() == Charge.Basis.PER_UNIT)
                .toList();
        List<RuleText.Quoted> quoted = catalog.revisions().stream()
                .filter(leaf -> !ruled.isEmpty() && leaf.id().utility().equals(schedule.utility()))
                .flatMap(leaf -> leaf.drl().values().stream())
                .flatMap(drl -> new RuleText(drl, 1).quoted().stream())
                .toList();
        List<String> counted = quoted.stream()
                .filter(each -> each.opens("count"))
                .map(RuleText.Quoted::text)
                .toList();
        List<String> chosen = quoted.stream()
                .filter(each -> each.opens("choose"))
                .map(RuleText.Quoted::text)
                .toList();
        for (Charge charge : ruled) {
            if (charge.basis() == Charge.Basis.PER_UNIT && !counted.contains(charge.code())) {
                firstLine(charge)
                        .fault("No rule of this utility counts the units of " + Spelling.quote(charge.code()) + "."
                                + Spelling.suggest(charge.code(), counted));
            }
            charge.keys().forEach((key, value) -> {
                Field field = firstLine(charge).get("for").get(key);
                Declaration.OfInput input =
                        catalog.sets().declaredBy(schedule.utility()).input(key);
                if (!chosen.contains(key)) {
                    field.fault("No rule of this utility chooses rates by " + Spelling.quote(key) + "."
                            + Spelling.suggest(key, chosen));
                } else if (input != null
                        && input.form().type() == ValueForm.Type.CHOICE
                        && quoted.stream()
                                .noneMatch(each ->
                                        each.first().equals(key) && each.text().equals(value))) {
                    field.oneOf(input.form().choices().keySet());
                }
            });
        }
    }

    private void sources() {
        List<Field> figures = new ArrayList<>(rates.get("charges").items(Limits.CHARGE_ENTRIES));
        Field avoided = rates.get("avoidedCost");
        if (avoided.isList()) {
            figures.addAll(avoided.items(Limits.CHARGE_ENTRIES));
        } else if (avoided.present() && !avoided.is(RateSchedule.HOURLY)) {
            avoided.fault("Give the avoided cost as a list of dated figures, each with its source.");
        }
        for (Field figure : figures) {
            if (Objects.requireNonNullElse(figure.get("source").text(), "").isBlank()) {
                figure.fault(
                        "This figure has no source. Say where it came from, like source: \"January supply statement\".");
            }
        }
    }

    /** Every billed day needs every charge, so a new one that starts late would stop all earlier bills of the class. */
    private void codes(ServiceSchedule draft, @Nullable ServiceSchedule live) {
        Set<String> old = live == null
                ? Set.of()
                : live.rates().charges().stream().map(Charge::code).collect(Collectors.toCollection(TreeSet::new));
        LocalDate billable = draft.rates().charges().stream()
                .filter(charge -> old.contains(charge.code()))
                .collect(Collectors.toMap(
                        Charge::code, ScheduleCheck::start, (one, other) -> one.isBefore(other) ? one : other))
                .values()
                .stream()
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        for (Charge charge : draft.rates().charges()) {
            String code = charge.code();
            String lower = charge.miscasedFrom();
            if (lower != null) {
                firstLine(charge)
                        .fault("Write " + Spelling.quote(code) + " as " + Spelling.quote(lower)
                                + ", or the leaves' rules will take it for another charge.");
            } else if (!old.contains(code) && start(charge).isAfter(billable)) {
                firstLine(charge)
                        .fault(Spelling.quote(code) + " is a new charge with no rate before " + start(charge)
                                + ", so every earlier bill would be refused." + Spelling.suggest(code, old)
                                + " If it is new, give it a line of 0 up to that date.");
            }
        }
    }

    private static LocalDate start(Charge charge) {
        return spans(charge).stream()
                .filter(span -> span.value() != null)
                .map(Timeline.Span::from)
                .findFirst()
                .orElse(LocalDate.MIN);
    }

    private static List<Timeline.Span<Charge.Term>> spans(Charge charge) {
        return charge.over(LocalDate.of(Limits.FIRST_YEAR, 1, 1), LocalDate.of(Limits.LAST_YEAR, 12, 31));
    }

    private Field firstLine(Charge charge) {
        return rates.get("charges").items(Limits.CHARGE_ENTRIES).stream()
                .filter(item -> item.get("code").is(charge.code()))
                .filter(item -> charge.keys().entrySet().stream()
                        .allMatch(key -> item.get("for").get(key.getKey()).is(key.getValue())))
                .findFirst()
                .orElse(rates);
    }

    private void charge(Charge charge) {
        Field first = firstLine(charge);
        List<Timeline.Span<Charge.Term>> spans = spans(charge);
        IntStream.range(1, spans.size() - 1)
                .mapToObj(spans::get)
                .filter(span -> span.value() == null && !charge.abolishedBy(span.from()))
                .findFirst()
                .ifPresent(gap -> first.fault(
                        Spelling.quote(charge.code()) + forWhom(charge.keys()) + " has no rate from " + gap.from()
                                + " through " + gap.to().minusDays(1) + ". Give one, or 0 if nothing was charged."));
        if (charge.terms().values().stream().map(Charge.Term::kind).distinct().count() > 1) {
            first.fault(Spelling.quote(charge.code())
                    + " is a supply charge on some lines and a delivery charge on others. Give each the same kind.");
        }
    }

    /**
     * The first entry that matches wins, so an all-day entry may lie under earlier ones. Two entries with hours of their
     * own that claim the same minute are taken for a mistake.
     */
    private void calendar(String name, TimeOfUse calendar) {
        Field list = rates.get(name);
        List<Field> items = list.items(Limits.TIME_PERIODS);
        if (items.isEmpty()) {
            return;
        }
        List<TimeOfUse.Window> windows = calendar.windows();
        SortedSet<Integer> edges = new TreeSet<>(Set.of(0));
        windows.forEach(window -> edges.addAll(List.of(window.from(), window.to() % TimeOfUse.MINUTES_A_DAY)));
        Map<Integer, String> found = new TreeMap<>();
        Set<Integer> reached = new HashSet<>();
        for (Month month : Month.values()) {
            for (int day = 0; day < TimeOfUse.DAYS.size() - (calendar.hasHolidays() ? 0 : 1); day++) {
                for (int minute : edges) {
                    claim(windows, month, day, minute, reached, found);
                }
            }
        }
        for (int i = 0; i < windows.size(); i++) {
            if (!reached.contains(i)) {
                found.putIfAbsent(i, "This time period never applies: those above it take all of its hours.");
            }
        }
        found.forEach((index, detail) -> (index < 0 ? list : items.get(index)).fault(detail));
    }

    private static void claim(
            List<TimeOfUse.Window> windows,
            Month month,
            int day,
            int minute,
            Set<Integer> reached,
            Map<Integer, String> found) {
        String when = LocalTime.ofSecondOfDay(minute * 60L) + " on a " + TimeOfUse.DAYS.get(day) + " in "
                + month.getDisplayName(TextStyle.FULL, Locale.US);
        TimeOfUse.Window winner = null;
        for (int i = 0; i < windows.size(); i++) {
            TimeOfUse.Window window = windows.get(i);
            if (!window.covers(month, day, minute)) {
                continue;
            }
            if (winner == null) {
                winner = window;
                reached.add(i);
            } else if (!winner.name().equals(window.name()) && window.to() - window.from() != TimeOfUse.MINUTES_A_DAY) {
                found.putIfAbsent(i, "This overlaps " + Spelling.quote(winner.name()) + " at " + when + ".");
            }
        }
        if (winner == null) {
            found.putIfAbsent(
                    -1,
                    "There is a gap: no time period covers " + when
                            + ". A last one with only a name takes every other hour.");
        }
    }
}
