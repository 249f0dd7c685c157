package org.leafbill.study;

import com.fasterxml.jackson.annotation.JsonProperty;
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

    /**
     * The same usage {@code without-generator}, on {@code other-rates}, with the other kind of crediting, under another
     * option, or with another choice of something that the customer elects.
     *
     * @param dollarsLeftChange in the dollars of credit left at the end. kWh that are left have no price, and are not in it
     */
    public record Scenario(
            String scenario,
            String description,
            BigDecimal amountDueChange,
            Outcome outcome,
            BigDecimal paidOutChange,
            BigDecimal dollarsLeftChange) {
        public Scenario(String scenario, String description, BigDecimal amountDueChange, Outcome outcome) {
            this(scenario, description, amountDueChange, outcome, BigDecimal.ZERO, BigDecimal.ZERO);
        }

        /** What the customer gains in dollars: less to pay, more paid out and more credit left. */
        @JsonProperty
        public BigDecimal worth() {
            return paidOutChange.add(dollarsLeftChange).subtract(amountDueChange);
        }
    }

    /** A reading and choice, or a scenario, with what the request lacks for it. */
    public record Unpriced(
            @Nullable String interpretation,
            @Nullable String choice,
            @Nullable String scenario,
            List<Fault> lacks) {}
}
