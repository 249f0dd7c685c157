package org.leafbill.audit;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.explain.Warning;
import org.leafbill.exact.Words;

/**
 * What a utility billed, beside what the leaf gives.
 *
 * @param differences how many periods have a status other than {@code agrees}
 * @param ignoredColumns the headings of the billed file that were not read
 * @param warnings those of the recomputed bills, each once
 */
public record Audit(
        String account,
        BigDecimal tolerance,
        int differences,
        List<AuditedPeriod> periods,
        Totals totals,
        List<String> ignoredColumns,
        List<Warning> warnings) {

    /** How a period's bill stands. */
    public enum Status {
        AGREES,
        /** It is wrong even from the utility's own earlier balance, and a cause reproduces it. */
        EXPLAINED,
        UNEXPLAINED,
        /** It differs only because of an earlier period. */
        FOLLOWS;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The kinds of mistake that are tried. */
    public enum Kind {
        CREDIT_NOT_CARRIED,
        CREDIT_APPLIED_LATE,
        WRONG_TIME_PERIOD,
        WRONG_REVISION,
        ANOTHER_READING;

        @JsonValue
        public String code() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String inWords() {
            return code().replace('-', ' ');
        }
    }

    /** A bill's amount and the credit that it leaves. */
    public record Figures(BigDecimal amount, Carried closing) {
        static Figures of(Bill bill) {
            return new Figures(bill.amountDue(), bill.carried());
        }

        Figures withoutDetail() {
            return new Figures(amount, Carried.of(closing.balances(), null));
        }

        boolean within(BigDecimal tolerance, Figures other) {
            return amount.subtract(other.amount).abs().compareTo(tolerance) <= 0
                    && Balances.within(tolerance, closing, other.closing);
        }

        public String inWords() {
            return Words.dollars(amount) + " due and "
                    + (closing.balances().isEmpty() ? "no credit" : closing.inWords()) + " left";
        }
    }

    /** A mistake that reproduces the billed figures exactly, with the sentence that shows it. */
    public record Cause(Kind kind, String text) {}

    /**
     * One row of the billed file.
     *
     * @param recomputed the bill had every earlier one been right
     * @param fromBilledBalance the bill that the utility's own previous balance gives
     * @param difference the amount billed less the amount recomputed
     * @param followsFrom the rows of the earlier findings that it follows from
     */
    public record AuditedPeriod(
            int row,
            String from,
            String to,
            Status status,
            Figures billed,
            Figures recomputed,
            Figures fromBilledBalance,
            BigDecimal difference,
            String text,
            List<Cause> causes,
            List<Integer> followsFrom) {
        AuditedPeriod with(List<Cause> others) {
            return new AuditedPeriod(
                    row,
                    from,
                    to,
                    status,
                    billed,
                    recomputed,
                    fromBilledBalance,
                    difference,
                    text,
                    others,
                    followsFrom);
        }
    }

    /** The sums of the amounts, and the credit after the last period. */
    public record Totals(
            BigDecimal billed,
            BigDecimal recomputed,
            BigDecimal difference,
            Carried billedClosing,
            Carried recomputedClosing) {}
}
