package org.leafbill.formats.bills;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.pricing.Line;
import org.leafbill.exact.Words;
import org.leafbill.tariff.GeneralRules;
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

    private static final String MOVED = "Moved";
    private static final String FEE = "Fee";

    /** The warnings that mean that a bill is not what a customer would be charged. */
    private static final Map<String, String> LABELS = Map.of(
            "example-rates",
            "EXAMPLE RATES",
            "example-revision",
            "EXAMPLE REVISION",
            "draft-rates",
            "DRAFT RATES",
            "draft-revision",
            "DRAFT REVISION",
            "example-statement",
            "EXAMPLE FIGURES",
            "example-figures",
            "EXAMPLE FIGURES",
            "draft-statement",
            "DRAFT STATEMENT");

    /** A line as a bill prints it. A lump sum has no quantity or rate. */
    public record Printed(
            String label,
            String quantity,
            String rate,
            String amount,
            int step,
            @Nullable String source) {
        public Printed(String label, String quantity, String rate, String amount, int step) {
            this(label, quantity, rate, amount, step, null);
        }
    }

    private BillWords() {}

    public static Printed printed(Line line) {
        boolean lump = line.unit().equals("bill") && line.quantity().compareTo(BigDecimal.ONE) == 0;
        return new Printed(
                line.label(),
                lump ? "" : Words.number(line.quantity()) + " " + line.unit(),
                lump ? "" : (line.averaged() == null ? "" : "avg ") + Words.dollars(line.rate()),
                Words.dollars(line.amount()),
                line.step(),
                line.source());
    }

    /** One of a balance's {@link #moves}. */
    public static String figure(Movement movement, BigDecimal move) {
        return movement.timePeriod() != null ? Words.number(move) : Words.dollars(move);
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
        return leaf(bill.leaf());
    }

    public static String leaf(LeafId leaf) {
        if (leaf.utility().equals(GeneralRules.UTILITY)) {
            return "Leafbill's general rules, which no utility filed";
        }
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
            case Pocket.DOLLARS -> "Dollars";
            default -> (movement.timePeriod() == null ? "Dollars in " : "kWh in ") + movement.unit();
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

    /** The names of the moves that these bills need: {@link #MOVES}, and two more if any credit moved or paid a fee. */
    public static List<String> moveNames(Stream<Bill> bills) {
        List<String> names = new ArrayList<>(MOVES);
        if (bills.flatMap(bill -> bill.movement().stream())
                .anyMatch(each -> each.moved() != null || each.fee() != null)) {
            names.add(names.indexOf("Applied"), MOVED);
            names.add(names.indexOf("Rounding"), FEE);
        }
        return names;
    }

    /** The figures that {@link #moveNames} gave the names of. */
    public static List<BigDecimal> moves(Movement movement, List<String> names) {
        List<BigDecimal> figures = new ArrayList<>(moves(movement));
        if (names.contains(MOVED)) {
            figures.add(names.indexOf(MOVED), Objects.requireNonNullElse(movement.moved(), BigDecimal.valueOf(0, 2)));
            figures.add(names.indexOf(FEE), Objects.requireNonNullElse(movement.fee(), BigDecimal.valueOf(0, 2)));
        }
        return figures;
    }

    /** The parts of the credit earned, each with its working in place of a quantity. */
    public static List<Printed> components(Bill bill) {
        return bill.components().stream()
                .map(each -> new Printed(
                        each.name() + (each.applying() == null ? "" : ", " + each.applying()),
                        each.working(),
                        "",
                        Words.dollars(each.amount()),
                        each.step()))
                .toList();
    }

    /** The credit left after a bill. Where each account has a bank, that is the account's own, and not its group's. */
    public static String left(Bill bill) {
        return bill.bank() == null ? bill.carried().inWords() : Words.dollars(bill.bank()) + " in this account's bank";
    }
}
