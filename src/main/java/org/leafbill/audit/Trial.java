package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.List;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.Customer;
import org.leafbill.usage.Period;
import org.leafbill.usage.Usage;

/** One period and the credit that it opens with, to be billed as it is or with one thing changed. */
record Trial(BillRequest request, Period period, Carried opening) {
    Trial opening(Carried balances) {
        return new Trial(
                request,
                period,
                Balances.dated(balances, opening, period.firstDay().minusDays(1)));
    }

    Trial reads(List<BigDecimal> delivered, List<BigDecimal> received) {
        return new Trial(request, period.withReadings(delivered, received), opening);
    }

    Trial under(BillRequest other) {
        return new Trial(other, period, opening);
    }

    Bill bill(Calculator calculator) {
        Usage usage = request.host().usage();
        Customer alone = request.host().with(usage.with(List.of(period), usage.intervals()));
        return calculator.bill(request.with(alone, null, opening)).bills().get(0);
    }
}
