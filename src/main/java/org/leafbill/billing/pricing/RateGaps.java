package org.leafbill.billing.pricing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Fault;
import org.leafbill.input.FaultCode;
import org.leafbill.input.Spelling;

/** Words the fault of days that have no rate, and says it once however many charges and periods meet it. */
public final class RateGaps {
    private static final String OWN_RATES = "Check the dates, or give the account's own rates for those days.";
    private static final int MOST_NAMED = 3;
    private static final Pattern SAID =
            Pattern.compile("([^\"]*)(\".*) no rate from ([0-9-]{10}) through ([0-9-]{10})\\. .*");

    /**
     * One such fault, taken apart.
     *
     * @param schedule the words that name a held schedule; empty for a request's own rates
     * @param subject the charges and their verb
     */
    private record Hole(Fault fault, String schedule, String subject, LocalDate from, LocalDate through) {
        static @Nullable Hole of(Fault fault) {
            Matcher said = SAID.matcher(fault.detail());
            return fault.code() == FaultCode.MISSING_RATE && said.matches()
                    ? new Hole(
                            fault,
                            said.group(1),
                            said.group(2),
                            LocalDate.parse(said.group(3)),
                            LocalDate.parse(said.group(4)))
                    : null;
        }

        Fault told(String charges, LocalDate last) {
            return fault.retold(fault.pointer(), sentence(schedule, charges, from, last));
        }
    }

    private RateGaps() {}

    static String sentence(String code, LocalDate from, LocalDate through) {
        return sentence("", Spelling.quote(code) + " has", from, through);
    }

    /** A fault's words for a bill that is nobody's, and so cannot be given rates of its own. */
    public static String withNoAccount(Fault fault) {
        return fault.detail().replace(OWN_RATES, "Choose a month that the schedule covers.");
    }

    /** One bill's faults, with one for all the charges that lack the same days and have the same pointer. */
    public static List<Fault> overCharges(List<Fault> faults) {
        Map<Object, List<Fault>> alike = new LinkedHashMap<>();
        for (Fault fault : faults) {
            Hole hole = Hole.of(fault);
            alike.computeIfAbsent(
                            hole == null ? fault : List.of(fault.pointer(), hole.from(), hole.through()),
                            key -> new ArrayList<>())
                    .add(fault);
        }
        return alike.values().stream().map(RateGaps::together).toList();
    }

    /** Several bills' faults, with one for each unbroken run of days. */
    public static List<Fault> overPeriods(List<Fault> faults) {
        List<Fault> told = new ArrayList<>();
        Map<List<String>, Integer> latest = new HashMap<>();
        for (Fault fault : faults) {
            Hole hole = Hole.of(fault);
            if (hole != null) {
                List<String> key = List.of(fault.pointer(), hole.subject());
                Integer at = latest.get(key);
                Hole run = at == null ? null : Hole.of(told.get(at));
                if (at != null && run != null && run.through().plusDays(1).equals(hole.from())) {
                    told.set(at, run.told(run.subject(), hole.through()));
                    continue;
                }
                latest.put(key, told.size());
            }
            told.add(fault);
        }
        return told;
    }

    private static Fault together(List<Fault> alike) {
        Hole first = Hole.of(alike.get(0));
        if (first == null) {
            return alike.get(0);
        }
        List<String> names = new ArrayList<>(alike.stream()
                .map(Hole::of)
                .filter(hole -> hole != null)
                .map(hole -> hole.subject().replaceFirst(" has$", ""))
                .distinct()
                .toList());
        int all = names.size();
        if (all > MOST_NAMED + 1) {
            names.subList(MOST_NAMED, all).clear();
            names.add((all - MOST_NAMED) + " other charges");
        }
        return first.told(Words.all(names) + (all == 1 ? " has" : " have"), first.through());
    }

    private static String sentence(String schedule, String subject, LocalDate from, LocalDate through) {
        return schedule + subject + " no rate from " + from + " through " + through
                + (schedule.isEmpty() ? ". Give one for those days, or 0 if nothing is charged." : ". " + OWN_RATES);
    }
}
