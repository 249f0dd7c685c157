package org.leafbill.study;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Fault;
import org.leafbill.revise.RateChange;
import org.leafbill.revise.RevisionPair;

/**
 * What a revision, or a proposal of several, does to a portfolio. Every change is {@code to} less {@code from}. Close it to free its long lists.
 *
 * @param largestMovers the accounts whose amount due, less what is paid out, moves most
 * @param largestCreditMovers of the accounts whose dollars do not move, those whose closing credit moves most
 * @param histogram how many accounts change by how much, from the largest fall to the largest rise
 * @param accounts every account that was compared, in portfolio order
 * @param differences every bill whose amount due, payout or carried credit differs, in portfolio order
 * @param notCompared every line that is bad or is refused under one revision; none of them is in any total
 * @param rateChanges the figures of schedules and statements that differ
 * @param typicalBills a table for each schedule that is revised, if they were asked for
 * @param revisions every revision behind the bills that were compared
 */
public record Impact(
        RevisionPair.Side from,
        RevisionPair.Side to,
        Requests requests,
        List<Totals> serviceClasses,
        Totals total,
        List<Mover> largestMovers,
        List<Mover> largestCreditMovers,
        List<ClauseTally> clauses,
        List<Histogram.Bar> histogram,
        @JsonIgnore Collection<Mover> accounts,
        Collection<Difference> differences,
        Collection<NotCompared> notCompared,
        Revenue revenue,
        List<RateChange> rateChanges,
        List<TypicalBills> typicalBills,
        List<Basis> revisions)
        implements Closeable {

    public Impact(
            RevisionPair.Side from,
            RevisionPair.Side to,
            Requests requests,
            List<Totals> serviceClasses,
            Totals total,
            List<Mover> largestMovers,
            List<Mover> largestCreditMovers,
            List<ClauseTally> clauses,
            List<Histogram.Bar> histogram,
            Collection<Mover> accounts,
            Collection<Difference> differences,
            Collection<NotCompared> notCompared) {
        this(
                from,
                to,
                requests,
                serviceClasses,
                total,
                largestMovers,
                largestCreditMovers,
                clauses,
                histogram,
                accounts,
                differences,
                notCompared,
                Revenue.NONE,
                List.of(),
                List.of(),
                List.of());
    }

    /** How many lines came to what. Those out of scope are not touched by anything that is revised. */
    public record Requests(long compared, long outOfScope, long refusedUnderOne, long bad) {}

    /** Bills go up or down by their amount due. The decrease is given as a positive amount. */
    public record Totals(
            String serviceClass,
            long accounts,
            long billsUp,
            long billsDown,
            long billsUnchanged,
            BigDecimal amountDueFrom,
            BigDecimal amountDueTo,
            BigDecimal revenueIncrease,
            BigDecimal revenueDecrease,
            BigDecimal paidOutChange,
            Map<String, BigDecimal> closingCreditChange) {}

    /** One account over all its bills, traced by the first that differs. A group's credit counts as its host's. */
    public record Mover(
            long line,
            String account,
            String serviceClass,
            BigDecimal amountDueChange,
            BigDecimal paidOutChange,
            Map<String, BigDecimal> closingCreditChange,
            @Nullable Parting parting) {
        /** What the change costs the customer. */
        public BigDecimal dollars() {
            return amountDueChange.subtract(paidOutChange);
        }
    }

    /** The differing bills that are traced to one clause. */
    public record ClauseTally(String clause, long bills, BigDecimal amountDueChange, BigDecimal paidOutChange) {}

    /** One bill under both revisions. {@code parting} is absent only if the two explanations hold the same figures. */
    public record Difference(
            long line,
            String account,
            String serviceClass,
            String from,
            String to,
            BigDecimal amountDueFrom,
            BigDecimal amountDueTo,
            BigDecimal amountDueChange,
            BigDecimal paidOutChange,
            Map<String, BigDecimal> carriedCreditChange,
            @Nullable Parting parting) {}

    /**
     * Where two explanations part. A side is absent if that revision takes no such step.
     *
     * @param account with {@code periodTo}, the bill in which they part: an earlier one if credit carried the change
     */
    public record Parting(
            String clause,
            String account,
            String periodTo,
            @Nullable Said from,
            @Nullable Said to) {}

    /** One step of an explanation. */
    public record Said(int step, String rule, String clause, String text) {}

    /** A line that was refused under {@code from}, {@code to} or {@code both}. */
    public record NotCompared(long line, @Nullable String account, String refusedUnder, List<Fault> errors) {
        public static final String BOTH = "both";
    }

    @Override
    public void close() throws IOException {
        for (Object list : List.of(accounts, differences, notCompared)) {
            if (list instanceof Closeable spool) {
                spool.close();
            }
        }
    }
}
