package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.tariff.rates.RateSchedule;
import org.leafbill.usage.Period;
import org.leafbill.usage.Usage;

/**
 * One account to bill: the request's own, or a satellite.
 *
 * @param pointer empty for the request's own account
 * @param schedule where the rates came from, if not from the request
 * @param share a satellite's share of the host's credit, unless it draws on a pool
 */
public record Customer(
        String pointer,
        AccountDetails account,
        RateSchedule rates,
        @Nullable ServiceSchedule schedule,
        Usage usage,
        @Nullable BigDecimal share,
        List<Notice> notices) {
    public boolean satellite() {
        return !pointer.isEmpty();
    }

    public Customer with(Usage other) {
        return new Customer(pointer, account, rates, schedule, other, share, notices);
    }

    public boolean closesWith(Period period) {
        return Dates.dayOf(period.to()).equals(account.closedOn());
    }
}
