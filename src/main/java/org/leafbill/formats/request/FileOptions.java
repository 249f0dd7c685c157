package org.leafbill.formats.request;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;

/**
 * What a user says about usage and price files. Every door gives these as text under the command line's names.
 *
 * @param readDates the bounds of the periods to bill, in epoch seconds; empty if none were given
 * @param lossFactor what each price is multiplied by
 * @param adder the $/kWh added to each price after that
 */
public record FileOptions(
        ReadOptions read,
        @Nullable Integer usagePoint,
        List<Long> readDates,
        @Nullable String fill,
        @Nullable String zone,
        @Nullable BigDecimal lossFactor,
        @Nullable BigDecimal adder) {
    public static final FileOptions USUAL = new FileOptions(ReadOptions.USUAL, null, List.of(), null, null, null, null);

    public static final List<String> NAMES = List.of(
            "time-zone",
            "columns",
            "date-order",
            "decimal-mark",
            "stamps",
            "unit",
            "start",
            "minutes",
            "usage-point",
            "read-dates",
            "fill",
            "zone",
            "loss-factor",
            "adder");
    private static final List<String> COLUMNS =
            List.of("time", "date", "end", "delivered", "received", "net", "load", "generation", "demand");
    private static final int LONGEST_MINUTES = 1440;
    private static final BigDecimal LEAST_FACTOR = new BigDecimal("0.5");
    private static final BigDecimal MOST_FACTOR = new BigDecimal("2");

    /** Reads options such as {@code time-zone}, refusing with every fault. A blank one counts as not given. */
    public static FileOptions of(Map<String, String> given) {
        Map<String, Node> fields = new LinkedHashMap<>();
        given.forEach((name, text) -> fields.put(name, new Node.Scalar(text.isBlank() ? null : text.strip(), true, 0)));
        Faults faults = new Faults();
        Field root = Field.root(new Node.Fields(fields, List.of(), 0), faults);
        root.object(NAMES.toArray(String[]::new));
        FileOptions options = new FileOptions(
                read(root),
                root.get("usage-point").whole(1, Short.MAX_VALUE),
                readDates(root.get("read-dates")),
                root.get("fill").oneOf(GapFill.WAYS),
                root.get("zone").name(),
                between(
                        root.get("loss-factor"),
                        LEAST_FACTOR,
                        MOST_FACTOR,
                        "It multiplies each price: write 1.05 for losses of 5%."),
                between(
                        root.get("adder"),
                        BigDecimal.ONE.negate(),
                        BigDecimal.ONE,
                        "It is in $/kWh: write 0.005 for $5/MWh."));
        if (faults.any()) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    faults.list().stream()
                            .map(fault -> new Fault(
                                    "",
                                    Spelling.printable(fault.pointer().replaceFirst("/", "--")) + ": "
                                            + fault.detail()))
                            .toList());
        }
        return options;
    }

    private static ReadOptions read(Field root) {
        ZoneId zone = Objects.requireNonNullElse(
                root.get("time-zone")
                        .parsed(
                                FileOptions::zone,
                                "is not a time zone. Write it like America/New_York, UTC or -05:00."),
                Dates.NEW_YORK);
        return new ReadOptions(
                zone,
                columns(root.get("columns")),
                word(root.get("date-order"), "mdy", "dmy"),
                word(root.get("decimal-mark"), "point", "comma"),
                word(root.get("stamps"), "start", "end"),
                word(root.get("unit"), "kwh", "wh", "kw"),
                root.get("start")
                        .parsed(
                                text -> moment(text, zone),
                                "is not a real date or time. Write it like 2018-01-01, or with an offset like 2018-01-01T00:00-05:00."),
                root.get("minutes").whole(1, LONGEST_MINUTES));
    }

    private static @Nullable String word(Field field, String... choices) {
        List<String> known = List.of(choices);
        return field.parsed(
                text -> known.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElse(null),
                "is not known here. Use " + Words.any(known) + ".");
    }

    private static @Nullable ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException unknown) {
            return null;
        }
    }

    private static @Nullable Instant moment(String text, ZoneId zone) {
        LocalDate date = Dates.date(text);
        return date == null ? Dates.moment(text) : date.atStartOfDay(zone).toInstant();
    }

    /** A comma starts a new pair only before {@code name=}, so that a header may hold one. */
    private static Map<String, String> columns(Field field) {
        Map<String, String> columns = new LinkedHashMap<>();
        String text = field.text();
        for (String pair : text == null ? new String[0] : text.split(",(?=\\s*+[A-Za-z]++\\s*+=)", -1)) {
            String[] sides = pair.split("=", 2);
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || sides[1].isBlank() || !COLUMNS.contains(name)) {
                field.fault(Spelling.quote(pair) + " is not like delivered=Import or delivered=3. Before the = comes "
                        + Words.any(COLUMNS) + ".");
            } else if (columns.put(name, sides[1].strip()) != null) {
                field.fault(Spelling.quote(name) + " is given more than once.");
            }
        }
        return columns;
    }

    private static List<Long> readDates(Field field) {
        String text = field.text();
        if (text == null) {
            return List.of();
        }
        List<Long> dates = new ArrayList<>();
        for (String each : text.split(",", -1)) {
            Instant moment = Dates.moment(each);
            if (moment == null) {
                field.fault(Spelling.quote(each) + " is not a real date. Write them like 2018-06-12,2018-07-11.");
                return List.of();
            }
            if (!dates.isEmpty() && moment.getEpochSecond() <= dates.get(dates.size() - 1)) {
                field.fault(Spelling.quote(each) + " is not later than the date before it.");
            }
            dates.add(moment.getEpochSecond());
        }
        if (dates.size() < 2) {
            field.fault("Give at least two dates: the opening read and each closing one.");
        }
        return dates;
    }

    private static @Nullable BigDecimal between(Field field, BigDecimal least, BigDecimal most, String hint) {
        BigDecimal value = field.decimal();
        if (value != null && (value.compareTo(least) < 0 || value.compareTo(most) > 0)) {
            field.fault("This must be from " + least + " to " + most + ". " + hint);
        }
        return value;
    }
}
