package org.leafbill.audit;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.explain.Warning;
import org.leafbill.exact.Words;

/**
 * What a utility billed, beside what the leaf gives.
 *
 * @param differences how many periods have a status other than {@code agrees}
 * @param ignoredColumns the headings of the billed file that were not read
 * @param warnings those of the recomputed bills, each once
 * @param accounts the totals of each account that has rows
 * @param sources the leaf revisions and rates behind the recomputed bills
 * @param incomplete where the rates held lack charges and reproduce few of the bills, what they lack. No cause is then
 *     sought, and the differences are not sums owed
 */
public record Audit(
        String account,
        BigDecimal tolerance,
        int differences,
        List<AuditedPeriod> periods,
        Totals totals,
        List<String> ignoredColumns,
        List<Warning> warnings,
        List<AccountTotals> accounts,
        List<String> sources,
        List<String> incomplete) {
    public Audit(
            String account,
            BigDecimal tolerance,
            int differences,
            List<AuditedPeriod> periods,
            Totals totals,
            List<String> ignoredColumns,
            List<Warning> warnings) {
        this(
                account,
                tolerance,
                differences,
                periods,
                totals,
                ignoredColumns,
                warnings,
                List.of(),
                List.of(),
                List.of());
    }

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
        ANOTHER_READING,
        EXPORTS_LEFT_OUT,
        READS_SWAPPED,
        WRONG_RATE,
        METER_MULTIPLIER,
        EXTRA_CHARGE,
        BALANCE_PARTLY_LOST,
        WRONG_SHARE,
        SUBSCRIBER_LEFT_OUT;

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
        public String inWords() {
            return Words.dollars(amount) + " due and "
                    + (closing.balances().isEmpty() ? "no credit" : closing.inWords()) + " left";
        }
    }

    /**
     * A mistake that reproduces the billed figures exactly, with the sentence that shows it.
     *
     * @param clause the leaf, revision and clause on which the right bill rests
     */
    public record Cause(Kind kind, String text, String clause) {
        public Cause(Kind kind, String text) {
            this(kind, text, "");
        }
    }

    /**
     * The part of an unexplained bill's amount that the recomputation does not reach.
     *
     * @param perKwh for each kWh delivered, unless there were none
     * @param usual what the account's other bills leave over for as many kWh, if there are enough to tell
     */
    public record Remainder(
            BigDecimal amount,
            @Nullable BigDecimal perKwh,
            @Nullable BigDecimal usual,
            boolean standsOut) {}

    /**
     * One row of the billed file.
     *
     * @param recomputed the bill had every earlier one been right
     * @param fromBilledBalance the bill that the utility's own previous balance gives
     * @param difference the amount billed less the amount recomputed
     * @param followsFrom the rows of the earlier findings that it follows from
     * @param balanceShown false where the row gave no balance, so that only its amount was compared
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
            List<Integer> followsFrom,
            String account,
            BigDecimal deliveredKwh,
            boolean balanceShown,
            @Nullable Remainder leftOver) {
        public AuditedPeriod(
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
            this(
                    row,
                    from,
                    to,
                    status,
                    billed,
                    recomputed,
                    fromBilledBalance,
                    difference,
                    text,
                    causes,
                    followsFrom,
                    "",
                    BigDecimal.ZERO,
                    true,
                    null);
        }

        AuditedPeriod with(List<Cause> others) {
            return with(text, others, leftOver);
        }

        AuditedPeriod with(String otherText, List<Cause> others, @Nullable Remainder rest) {
            return new AuditedPeriod(
                    row,
                    from,
                    to,
                    status,
                    billed,
                    recomputed,
                    fromBilledBalance,
                    difference,
                    otherText,
                    others,
                    followsFrom,
                    account,
                    deliveredKwh,
                    balanceShown,
                    rest);
        }
    }

    /**
     * One account's sums.
     *
     * @param owed what was billed beyond the recomputed bills; absent where the rates are incomplete
     * @param unexplained the part of the difference that arose on bills for which no cause was found
     * @param creditMissing what the balance on its last bill lacks, if that bill shows one
     */
    public record AccountTotals(
            String account,
            BigDecimal billed,
            BigDecimal recomputed,
            BigDecimal difference,
            @Nullable BigDecimal owed,
            BigDecimal unexplained,
            Carried creditMissing) {}

    /** The sums of the amounts, and the credit after the last period. */
    public record Totals(
            BigDecimal billed,
            BigDecimal recomputed,
            BigDecimal difference,
            Carried billedClosing,
            Carried recomputedClosing) {}
}
