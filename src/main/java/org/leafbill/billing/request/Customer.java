package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.tariff.rates.RateSchedule;
import org.leafbill.usage.Period;
import org.leafbill.usage.Usage;

/**
 * One account to bill: the request's own, or a satellite.
 *
 * @param pointer where its fields are in the document that it was read from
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
        List<Notice> notices,
        boolean satellite) {
    /** A satellite, unless the pointer is empty. */
    public Customer(
            String pointer,
            AccountDetails account,
            RateSchedule rates,
            @Nullable ServiceSchedule schedule,
            Usage usage,
            @Nullable BigDecimal share,
            List<Notice> notices) {
        this(pointer, account, rates, schedule, usage, share, notices, !pointer.isEmpty());
    }

    public Customer with(Usage other) {
        return with(other, notices);
    }

    Customer with(Usage other, List<Notice> otherNotices) {
        return new Customer(pointer, account, rates, schedule, other, share, otherNotices, satellite);
    }

    /** Points a fault that lies in a held schedule at the service class that chose it. */
    public Fault locate(Fault fault) {
        return schedule != null && fault.pointer().startsWith(schedule.rates().pointer())
                ? new Fault(account.pointer() + "/serviceClass", "In " + schedule.name() + ": " + fault.detail())
                : fault;
    }

    public boolean closesWith(Period period) {
        return Dates.dayOf(period.to()).equals(account.closedOn());
    }
}
