package org.leafbill.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leafbill.audit.Audit.Kind;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Movement;
import org.leafbill.formats.bills.BillWords;

/** Finds the provision on which the right bill rests, where a mistake departs from it. */
final class Clauses {
    private Clauses() {}

    static String behind(Kind kind, DueBill slot, List<DueBill> hostBills) {
        Bill bill = slot.right().bill();
        Optional<String> found =
                switch (kind) {
                    case WRONG_SHARE, SUBSCRIBER_LEFT_OUT ->
                        Stream.concat(hostBills.stream(), Stream.of(slot))
                                .map(each -> each.right().bill())
                                .flatMap(each -> each.allocations().stream()
                                        .filter(part -> part.account().equals(slot.account())
                                                || each.account().equals(slot.account()))
                                        .map(part -> cite(each, part.step())))
                                .findFirst()
                                .or(() -> moving(bill, Movement.Kind.APPLIED));
                    case CREDIT_NOT_CARRIED, CREDIT_APPLIED_LATE, BALANCE_PARTLY_LOST ->
                        moving(bill, Movement.Kind.APPLIED).or(() -> moving(bill, Movement.Kind.EARNED));
                    case EXPORTS_LEFT_OUT, READS_SWAPPED, WRONG_TIME_PERIOD ->
                        moving(bill, Movement.Kind.EARNED).or(() -> pricing(bill));
                    case WRONG_RATE, METER_MULTIPLIER, EXTRA_CHARGE ->
                        pricing(bill).map(clause -> clause + ". Rates: " + BillWords.rates(bill));
                    case WRONG_REVISION, ANOTHER_READING -> Optional.empty();
                };
        return found.orElse(BillWords.leaf(bill));
    }

    private static Optional<String> moving(Bill bill, Movement.Kind kind) {
        return bill.movement().stream()
                .flatMap(movement -> movement.entries().stream())
                .filter(entry -> entry.kind().equals(kind.word()))
                .findFirst()
                .map(entry -> cite(bill, entry.step()));
    }

    private static Optional<String> pricing(Bill bill) {
        return bill.lines().stream()
                .min(Comparator.comparing(line -> !line.unit().equals("kWh")))
                .map(line -> cite(bill, line.step()));
    }

    private static String cite(Bill bill, int number) {
        return bill.explanation().stream()
                .filter(step -> step.step() == number)
                .flatMap(step -> bill.leaves().stream()
                        .filter(leaf -> leaf.number().equals(step.leaf()))
                        .map(leaf -> BillWords.leaf(leaf) + ", clause " + step.clause()))
                .findFirst()
                .orElse(BillWords.leaf(bill));
    }
}
