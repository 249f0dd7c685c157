package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Billed;
import org.leafbill.billing.Biller;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.Due;
import org.leafbill.billing.Turn;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Conversion;
import org.leafbill.billing.request.Arrangement;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.Customer;
import org.leafbill.usage.Period;
import org.leafbill.usage.Usage;

/** One period and the credit that it opens with, to be billed as it is or with one thing changed. */
record Trial(
        BillRequest request,
        Period period,
        Carried opening,
        @Nullable Conversion conversion) {
    Trial opening(Carried balances) {
        return new Trial(
                request,
                period,
                Balances.dated(balances, opening, period.firstDay().minusDays(1)),
                conversion);
    }

    Trial reads(List<BigDecimal> delivered, List<BigDecimal> received) {
        return new Trial(request, period.withReadings(delivered, received), opening, conversion);
    }

    Trial under(BillRequest other) {
        return new Trial(other, period, opening, conversion);
    }

    Bill bill(Calculator calculator) {
        return billThrough(calculator, List.of(period)).get(0);
    }

    /** The bills of this period and of those that follow it under the same terms. */
    List<Bill> billThrough(Calculator calculator, List<Period> periods) {
        Usage usage = request.host().usage();
        Customer alone = request.host().with(usage.with(periods, usage.intervals()));
        if (conversion == null) {
            return calculator.bill(request.with(alone, null, opening)).bills();
        }
        Biller biller = new Biller(calculator.rulebooks());
        Arrangement terms = new Arrangement(alone.account(), null, request.interpretations(), request.rules(), false);
        Map<String, AccountState> states = new HashMap<>(AccountState.opening(
                opening, alone.account().id(), period.firstDay().minusDays(1)));
        List<Bill> bills = new ArrayList<>();
        for (Period each : periods) {
            Turn turn = biller.place(new Due(terms, alone, each, bills.isEmpty() ? conversion : null), 0);
            Billed billed = biller.step(turn, id -> states.getOrDefault(id, AccountState.NEW), true);
            states.putAll(billed.changed());
            bills.add(billed.bill());
        }
        return bills;
    }
}
