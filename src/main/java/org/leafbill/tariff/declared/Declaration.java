package org.leafbill.tariff.declared;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DayOfWeek;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that a leaf names for its rules to use. */
public sealed interface Declaration {
    /** What people call it. */
    String label();

    /**
     * A fact that a request gives under {@code attributes}.
     *
     * @param fallback its value where the request gives none, as written; with none, a rule that needs it refuses
     * @param examples values for {@code check} to try, as written
     * @param elective whether the customer chooses it, so that a comparison shows what each other choice is worth
     */
    record OfInput(
            String label,
            @Nullable String help,
            Owner of,
            ValueForm form,
            @Nullable String fallback,
            List<String> examples,
            boolean elective)
            implements Declaration {}

    /** Whose input it is. */
    enum Owner {
        /** The generator's: given on the request's own account, and seen by its satellites' bills too. */
        PROJECT,
        /** Each account's own. */
        ACCOUNT,
        /** Each account's own, and asked only of satellites. */
        SATELLITE,
        PERIOD;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A dated table of figures that the utility files apart from its leaves.
     *
     * @param keys what its figures may differ by
     * @param sameAs for a key, the values that the statement files under another
     */
    record OfStatement(String label, String unit, List<String> keys, Map<String, Map<String, String>> sameAs)
            implements Declaration {}

    /**
     * The same clock hours on some days of each year.
     *
     * @param days the days of the week; empty for all
     * @param fromMinute with {@code toMinute}, the minutes of the day. An end that is not later lies in the next day
     * @param standardClock whether the clock stays five hours behind UTC all year
     */
    record OfHours(
            String label,
            Set<DayOfWeek> days,
            MonthDay firstDay,
            MonthDay lastDay,
            int fromMinute,
            int toMinute,
            boolean exceptHolidays,
            boolean standardClock)
            implements Declaration {}

    /** Credit in dollars or in kWh, which each account holds, or else the host for its whole group. */
    record OfBalance(String label, boolean energy, boolean eachAccount) implements Declaration {}

    /** Values that bills leave for later ones, of which the newest {@code keep} are kept. */
    record OfSeries(String label, String unit, boolean eachAccount, int keep) implements Declaration {}

    /** What rules conclude for other rules to use. */
    record OfResult(String label, ValueForm form) implements Declaration {}

    /** A line of the bill, a component of credit, an hourly price series or a kind of event. */
    record Labelled(String label) implements Declaration {}

    /** A period of {@code shortest} to {@code longest} days counts as one month, and any other as its days over {@code days}. */
    record OfMonth(int shortest, int longest, int days) {}
}
