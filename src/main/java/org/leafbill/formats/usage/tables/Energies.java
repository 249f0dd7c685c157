package org.leafbill.formats.usage.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.leafbill.formats.table.Header;
import org.leafbill.formats.table.Numbers;
import org.leafbill.formats.table.Row;
import org.leafbill.formats.usage.Channel;
import org.leafbill.formats.usage.ReadingSink;

/** Reads the quantities in each row as kWh on their channels. Every row is seen before any is read. */
final class Energies {
    private static final Pattern ESTIMATED = Pattern.compile("(?i)(?<!not )estimat|^(e|est\\.?)$");
    private static final Pattern YES = Pattern.compile("(?i)y|yes|true|1|x");
    private static final Pattern MISSING = Pattern.compile("(?i)|-+|–|—|#?n/?a|null|nan|none");

    private final Reading reading;
    private final Layout layout;
    private final Numbers numbers;
    private final List<Role> roles;
    private final Map<Role, Unit> headed = new EnumMap<>(Role.class);
    private final Set<Role> negative = EnumSet.noneOf(Role.class);
    private final Set<Role> positive = EnumSet.noneOf(Role.class);
    private final Set<Role> filled = EnumSet.noneOf(Role.class);
    private final boolean yesMeansEstimated;

    Energies(Reading reading) {
        this.reading = reading;
        this.layout = reading.layout();
        this.numbers = new Numbers(reading.upload(), reading.options().decimalMark());
        this.roles = Role.ENERGY.stream().filter(layout::has).toList();
        this.yesMeansEstimated = "estimated".equals(Header.normal(layout.header(Role.QUALITY)));
        for (Role role : roles) {
            Unit unit = Unit.within(layout.header(role));
            if (unit != null) {
                headed.put(role, unit);
            } else if (Header.normal(layout.header(role)).matches(".*(demand|power).*")) {
                headed.put(role, Unit.KW);
            }
        }
    }

    /** A column of usage takes its role from the row's direction, if it has one. */
    void see(Row row, Role direction) {
        numbers.see(row, layout.column(Role.DEMAND));
        for (Role column : roles) {
            numbers.see(row, layout.column(column));
            String text = layout.cell(row, column);
            Role role = column == Role.USAGE ? direction : column;
            if (!missing(text)) {
                filled.add(role);
                int sign = Numbers.sign(text);
                if (sign != 0) {
                    (sign < 0 ? negative : positive).add(role);
                }
            }
        }
    }

    /** Whether the file's only energy is usage with no direction, which is net if any of it is negative. */
    boolean isUndirected() {
        return filled.equals(Set.of(Role.USAGE));
    }

    private static boolean missing(String text) {
        return MISSING.matcher(text).matches();
    }

    /** Hands over the row's readings, and says whether it had any. */
    boolean read(Row row, Role direction, int meter, Span span, ReadingSink sink) {
        Map<Role, BigDecimal> kwh = new EnumMap<>(Role.class);
        BigDecimal slack = null;
        for (Role column : roles) {
            if (!missing(layout.cell(row, column))) {
                BigDecimal value = numbers.read(row, layout.column(column));
                Unit unit = unit(row, column, span);
                kwh.put(column == Role.USAGE ? direction : column, unit.kwh(value, span.seconds()));
                BigDecimal lastPlace = unit.kwh(value.ulp(), span.seconds());
                slack = slack == null ? lastPlace : slack.min(lastPlace);
            }
        }
        if (slack == null) {
            return false;
        }
        signs(row, kwh);
        reconcile(row, kwh, slack);
        String quality = layout.cell(row, Role.QUALITY);
        boolean estimated = ESTIMATED.matcher(quality).find()
                || (yesMeansEstimated && YES.matcher(quality).matches());
        kwh.forEach((role, value) ->
                sink.energy(meter, channel(role), span.start(), span.seconds(), value, estimated, row.line()));
        if (span.isCycle() && !missing(layout.cell(row, Role.DEMAND))) {
            Unit unit = Objects.requireNonNullElse(Unit.within(layout.header(Role.DEMAND)), Unit.KW);
            sink.demand(meter, span.start(), unit.kilo(numbers.read(row, layout.column(Role.DEMAND))));
        }
        return true;
    }

    private Unit unit(Row row, Role column, Span span) {
        String units = layout.cell(row, Role.UNITS);
        Unit inCell = Unit.of(Numbers.unit(layout.cell(row, column)));
        Unit inRow = units.isEmpty() ? null : Objects.requireNonNullElse(Unit.of(units), spelledOut(row, units));
        Unit unit = null;
        for (Unit said : Arrays.asList(
                inCell, inRow, headed.get(column), Unit.of(reading.options().unit()))) {
            if (unit != null && said != null && said != unit) {
                throw reading.upload()
                        .refusal(
                                row.line(),
                                "Column " + (layout.column(column) + 1) + " is said to be in both " + unit.symbol()
                                        + " and " + said.symbol() + ", by the file or by --unit.");
            }
            unit = said == null ? unit : said;
        }
        unit = unit == null ? titled() : unit;
        if (unit == Unit.KWH) {
            return Unit.KWH;
        }
        if (unit.isPower() && span.isCycle()) {
            throw reading.upload().refusal(row.line(), "A read of several days must give energy, not power.");
        }
        reading.note()
                .accept("Values in " + unit.symbol() + " were turned into kWh"
                        + (unit.isPower() ? ", each as the average over its interval." : "."));
        return unit;
    }

    /** The unit of values that give none. A title may be about something else, so only a label is believed. */
    private Unit titled() {
        Titles titles = layout.titles();
        if (titles.unit() == null && titles.suggestAnotherUnit()) {
            throw reading.upload()
                    .refusal(
                            0,
                            "The columns give no unit, and a title above them speaks of one other than kWh. Say which they are in with --unit kwh, --unit wh or --unit kw, or put it in their names.");
        }
        return Objects.requireNonNullElse(titles.unit(), Unit.KWH);
    }

    private Unit spelledOut(Row row, String units) {
        if (Unit.of(units) == null && !Header.normal(units).matches("kilowatthours?|kwhs?")) {
            throw reading.upload().refusal(row.line(), "The unit must be kWh, Wh, MWh, kW, W or MW.");
        }
        return Unit.KWH;
    }

    /** Received energy may be written with either sign, but only Net can vouch for a column that has both. */
    private void signs(Row row, Map<Role, BigDecimal> kwh) {
        BigDecimal received = kwh.get(Role.RECEIVED);
        if (received != null && received.signum() < 0) {
            if (positive.contains(Role.RECEIVED) && !kwh.containsKey(Role.NET)) {
                throw reading.upload()
                        .refusal(row.line(), "Received energy is negative here and positive in other rows.");
            }
            kwh.put(Role.RECEIVED, received.negate());
            reading.note().accept("Received energy is written as negative, and was read as energy sent to the grid.");
        }
        if (kwh.containsKey(Role.GENERATION)
                && negative.contains(Role.GENERATION)
                && !positive.contains(Role.GENERATION)) {
            kwh.computeIfPresent(Role.GENERATION, (role, value) -> value.negate());
            reading.note().accept("Generation is written as negative, and was read as energy made.");
        }
    }

    /** Checks Net against the two directions, or fills in from it what the row leaves out. */
    private void reconcile(Row row, Map<Role, BigDecimal> kwh, BigDecimal slack) {
        BigDecimal net = kwh.get(Role.NET);
        BigDecimal in = kwh.get(Role.DELIVERED);
        BigDecimal out = kwh.get(Role.RECEIVED);
        if (net != null && (filled.contains(Role.DELIVERED) || filled.contains(Role.RECEIVED))) {
            if (in == null && out == null) {
                reading.note().accept("Rows with only a net figure count as delivered or received by its sign.");
            }
            if (in == null) {
                in = (out == null ? net : net.add(out)).max(BigDecimal.ZERO);
            }
            if (out == null) {
                out = in.subtract(net).max(BigDecimal.ZERO);
            }
            if (in.subtract(out).subtract(net).abs().compareTo(slack) > 0) {
                throw reading.upload()
                        .refusal(
                                row.line(),
                                "Net is not delivered less received. To read only the columns that you trust, name"
                                        + " them with --columns.");
            }
            kwh.remove(Role.NET);
            kwh.put(Role.DELIVERED, in);
            kwh.put(Role.RECEIVED, out);
        }
        if (in != null && in.signum() < 0) {
            throw reading.upload()
                    .refusal(
                            row.line(),
                            "Delivered energy is negative. If the column is net of exports, say so with --columns"
                                    + " time=…,net=….");
        }
    }

    private Channel channel(Role role) {
        if (role == Role.USAGE && negative.contains(role)) {
            reading.note().accept("Some usage is negative, so all of it was read as delivered less received.");
            return Channel.NET;
        }
        return switch (role) {
            case RECEIVED -> Channel.RECEIVED;
            case NET -> Channel.NET;
            case LOAD -> Channel.LOAD;
            case GENERATION -> Channel.GENERATED;
            default -> Channel.DELIVERED;
        };
    }
}
