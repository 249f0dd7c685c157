package org.leafbill.web;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Movement;
import org.leafbill.formats.bills.BillWords;
import org.leafbill.service.Engine;

/**
 * A bill as a page shows it.
 *
 * @param id what the ids of its parts start with
 * @param label such as "EXAMPLE RATES"; empty for a real bill
 */
public record Sheet(
        String id,
        Bill bill,
        String label,
        String rates,
        String readings,
        String left,
        List<BillWords.Printed> lines,
        List<BillWords.Printed> components,
        List<Balance> balances,
        List<Explained> steps) {

    /** One balance, and those of its moves that are not zero. */
    public record Balance(String name, List<Explained.Figure> moves) {}

    static List<Sheet> all(Engine engine, List<Bill> bills) {
        return IntStream.range(0, bills.size())
                .mapToObj(i -> of(engine, "bill-" + (i + 1), bills.get(i)))
                .toList();
    }

    /** The label of the first of the bills that has one. */
    static String labelOf(List<Bill> bills) {
        return bills.stream()
                .map(BillWords::label)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static Sheet of(Engine engine, String id, Bill bill) {
        return new Sheet(
                id,
                bill,
                BillWords.label(bill),
                BillWords.rates(bill),
                BillWords.readings(bill),
                BillWords.left(bill),
                bill.lines().stream().map(BillWords::printed).toList(),
                BillWords.components(bill),
                bill.movement().stream()
                        .map(movement -> balance(movement, BillWords.moveNames(Stream.of(bill))))
                        .toList(),
                Explained.all(engine, bill.leaf(), bill.rulesHash(), bill.explanation()));
    }

    private static Balance balance(Movement movement, List<String> names) {
        List<BigDecimal> moves = BillWords.moves(movement, names);
        return new Balance(
                BillWords.balance(movement),
                IntStream.range(0, moves.size())
                        .filter(i ->
                                i == 0 || i == moves.size() - 1 || moves.get(i).signum() != 0)
                        .mapToObj(i -> new Explained.Figure(names.get(i), BillWords.figure(movement, moves.get(i))))
                        .toList());
    }
}
