package org.leafbill.study;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Fault;

/**
 * What a request's bills would be under other readings and other arrangements. Every change is from the baseline, and
 * summed over all the bills.
 *
 * @param alternatives each other reading that changes the result, largest change first
 * @param timingOnly readings that move dollars between bills and end in the same place
 * @param unpriced whatever could not be worked out from the request
 */
public record Comparison(
        Outcome baseline,
        List<Alternative> alternatives,
        List<Alternative> timingOnly,
        List<Scenario> scenarios,
        List<Unpriced> unpriced) {
    /** One way of billing the request. */
    public record Outcome(BigDecimal amountDue, BigDecimal paidOut, Carried carried, List<Bill> bills) {
        static Outcome of(Bills bills) {
            return new Outcome(bills.amountDue(), bills.paidOut(), bills.closing(), bills.bills());
        }
    }

    /** One other choice of one reading. */
    public record Alternative(
            String interpretation,
            String choice,
            String meaning,
            BigDecimal amountDueChange,
            BigDecimal paidOutChange,
            int billsChanged,
            Carried carried) {}

    /** The same usage {@code without-generator}, on {@code other-rates}, or with the other kind of crediting. */
    public record Scenario(String scenario, String description, BigDecimal amountDueChange, Outcome outcome) {}

    /** A reading and choice, or a scenario, with what the request lacks for it. */
    public record Unpriced(
            @Nullable String interpretation,
            @Nullable String choice,
            @Nullable String scenario,
            List<Fault> lacks) {}
}
