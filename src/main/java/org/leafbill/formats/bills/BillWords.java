package org.leafbill.formats.bills;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.pricing.Line;
import org.leafbill.exact.Words;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.ServiceSchedule;

/** What every written form of a bill says about its basis. */
public final class BillWords {
    public static final List<String> MOVES = List.of(
            "Opening",
            "Earned",
            "Converted",
            "Applied",
            "Forfeited",
            "Extinguished",
            "Paid out",
            "Rounding",
            "Carried");

    /** The warnings that mean that a bill is not what a customer would be charged. */
    private static final Map<String, String> LABELS = Map.of(
            "example-rates", "EXAMPLE RATES",
            "example-revision", "EXAMPLE REVISION",
            "draft-rates", "DRAFT RATES",
            "draft-revision", "DRAFT REVISION");

    /** A line as a bill prints it. A lump sum has no quantity or rate. */
    public record Printed(String label, String quantity, String rate, String amount, int step) {}

    private BillWords() {}

    public static Printed printed(Line line) {
        boolean lump = line.unit().equals("bill") && line.quantity().compareTo(BigDecimal.ONE) == 0;
        return new Printed(
                line.label(),
                lump ? "" : Words.number(line.quantity()) + " " + line.unit(),
                lump ? "" : (line.averaged() == null ? "" : "avg ") + Words.dollars(line.rate()),
                Words.dollars(line.amount()),
                line.step());
    }

    /** One of a balance's {@link #moves}. */
    public static String figure(Movement movement, BigDecimal move) {
        return movement.unit().equals(Pocket.KWH) ? Words.number(move) : Words.dollars(move);
    }

    /** Such as "EXAMPLE RATES"; empty for a bill that needs no label. */
    public static String label(Bill bill) {
        return bill.warnings().stream()
                .map(Warning::code)
                .filter(LABELS::containsKey)
                .map(LABELS::get)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    public static String leaf(Bill bill) {
        LeafId leaf = bill.leaf();
        return leaf.utility().toUpperCase(Locale.ROOT) + " PSC " + leaf.psc() + ", leaf " + leaf.number()
                + ", revision " + leaf.revision() + ", effective " + leaf.effective();
    }

    public static String rates(Bill bill) {
        ServiceSchedule.Cited schedule = bill.schedule();
        return schedule == null ? "Given in the request" : schedule.title() + ", revision " + schedule.revision();
    }

    public static String readings(Bill bill) {
        return bill.interpretations().isEmpty()
                ? ""
                : bill.interpretations().entrySet().stream()
                                .map(reading -> reading.getKey() + " = " + reading.getValue())
                                .collect(Collectors.joining(", "))
                        + " (model-made, not a utility's or the Commission's)";
    }

    public static String balance(Movement movement) {
        return switch (movement.unit()) {
            case Pocket.KWH -> "all".equals(movement.timePeriod()) ? "kWh" : "kWh, " + movement.timePeriod();
            case Pocket.AVOIDED_COST -> "Dollars at avoided cost";
            case Pocket.REMAINING_CHARGES -> "Dollars for the remaining per-kWh charges";
            default -> "Dollars";
        };
    }

    /** The figures that {@link #MOVES} names. */
    public static List<BigDecimal> moves(Movement movement) {
        return List.of(
                movement.opening(),
                movement.earned(),
                movement.converted(),
                movement.applied(),
                movement.forfeited(),
                movement.extinguished(),
                movement.paidOut(),
                movement.rounding(),
                movement.carried());
    }
}
