package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.leafbill.audit.Audit.Figures;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.credit.Carried;

/**
 * What a trial gave.
 *
 * @param states those of the accounts under inquiry, after the bill
 * @param shown the balance that the bill would print
 * @param lost credit that a mistake dropped, which may turn up on a later bill
 */
record TrialBill(Bill bill, BigDecimal amount, Map<String, AccountState> states, Carried shown, Carried lost) {
    Figures figures() {
        return new Figures(amount, shown);
    }

    TrialBill amount(BigDecimal other) {
        return new TrialBill(bill, other, states, shown, lost);
    }

    TrialBill showing(Carried other) {
        return new TrialBill(bill, amount, states, other, lost);
    }

    TrialBill losing(Carried credit) {
        return new TrialBill(bill, amount, states, shown, credit);
    }

    /** The same bill, leaving another balance. */
    TrialBill closing(DueBill slot, UnaryOperator<Carried> change) {
        Carried other = change.apply(Balances.of(states, slot.holder()));
        return new TrialBill(
                bill,
                amount,
                Balances.set(states, slot.holder(), other, slot.due().period().lastDay()),
                other,
                lost);
    }
}
