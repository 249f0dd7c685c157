package org.leafbill.study;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.input.Refusal;
import org.leafbill.portfolio.Portfolio;
import org.leafbill.portfolio.Spool;
import org.leafbill.revise.Proposal;
import org.leafbill.revise.RateChanges;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafRevision;

/** Bills a portfolio under two revisions and sums what differs. Its memory does not grow with the portfolio. */
public final class ImpactStudy {
    public static final int USUAL_MOVERS = 10;
    public static final int MOST_MOVERS = 1_000;

    private static final int MOST_CLASSES = 10_000;
    private static final Comparator<Impact.Mover> BY_DOLLARS =
            Comparator.comparing(mover -> mover.dollars().abs());
    private static final Comparator<Impact.Mover> BY_CREDIT = Comparator.<Impact.Mover, BigDecimal>comparing(
                    mover -> credit(mover, false))
            .thenComparing(mover -> credit(mover, true));

    private final int top;
    private final Histogram histogram = new Histogram();
    private final Spool<Impact.Mover> accounts;
    private final Spool<Impact.Difference> differences;
    private final Spool<Impact.NotCompared> notCompared;
    private final Map<String, ImpactSum> classes = new TreeMap<>();
    private final ImpactSum total = new ImpactSum("Total", 0);
    private final Map<String, Impact.ClauseTally> clauses = new TreeMap<>();
    private final List<Impact.Mover> movers = new ArrayList<>();
    private final List<Impact.Mover> creditMovers = new ArrayList<>();
    private final RevenueSum revenue = new RevenueSum();
    private long compared;
    private long outOfScope;
    private long bad;

    private ImpactStudy(int top) throws IOException {
        this.top = top;
        accounts = new Spool<>(Impact.Mover.class);
        differences = new Spool<>(Impact.Difference.class);
        notCompared = new Spool<>(Impact.NotCompared.class);
    }

    /**
     * Runs the study. Each revision governs every period, whatever its date or the request's own {@code rules}.
     *
     * @param top how many movers of each kind to keep
     */
    public static Impact run(
            Calculator calculator, RevisionPair pair, Portfolio portfolio, int top, LongConsumer progress)
            throws IOException {
        return run(calculator, Proposal.of(pair), portfolio, top, List.of(), progress);
    }

    /** The same for a proposal, with any typical bills that the report is to carry. */
    public static Impact run(
            Calculator calculator,
            Proposal proposal,
            Portfolio portfolio,
            int top,
            List<TypicalBills> typical,
            LongConsumer progress)
            throws IOException {
        if (top < 1 || top > MOST_MOVERS) {
            throw Refusal.invalid("/top", "Ask for from 1 to " + MOST_MOVERS + " of the largest movers.");
        }
        // Rules that cannot be compiled are refused once, not on every line.
        Stream.of(Proposal.Stage.values())
                .flatMap(stage -> proposal.revisions(stage, LeafRevision.class).stream())
                .forEach(calculator.rulebooks()::of);
        ImpactStudy study = new ImpactStudy(top);
        try {
            portfolio.run(
                    calculator.catalog(),
                    request -> ImpactLine.of(request, calculator, proposal),
                    study::add,
                    progress);
            return study.result(calculator.catalog(), proposal, typical);
        } catch (IOException | RuntimeException failed) {
            study.accounts.close();
            study.differences.close();
            study.notCompared.close();
            throw failed;
        }
    }

    private void add(ImpactLine line) throws IOException {
        Impact.NotCompared refused = line.refused();
        if (refused != null) {
            notCompared.append(refused);
            bad += refused.refusedUnder().equals(Impact.NotCompared.BOTH) ? 1 : 0;
        } else if (line.accounts().isEmpty()) {
            outOfScope++;
        } else {
            compared++;
        }
        for (Impact.Totals account : line.accounts()) {
            classes.computeIfAbsent(account.serviceClass(), name -> new ImpactSum(name, 0))
                    .add(account);
            total.add(account);
        }
        if (classes.size() > MOST_CLASSES) {
            throw Refusal.tooLarge("", "service classes in a portfolio", MOST_CLASSES);
        }
        revenue.add(line.revenue());
        for (Impact.Mover mover : line.movers()) {
            histogram.add(mover.dollars());
            accounts.append(mover);
            if (mover.amountDueChange().signum() != 0 || mover.paidOutChange().signum() != 0) {
                rank(movers, mover, BY_DOLLARS);
            } else if (!mover.closingCreditChange().isEmpty()) {
                rank(creditMovers, mover, BY_CREDIT);
            }
        }
        for (Impact.Difference bill : line.differences()) {
            differences.append(bill);
            Impact.Parting parting = bill.parting();
            String clause = parting == null ? "(not traced)" : parting.clause();
            clauses.merge(
                    clause,
                    new Impact.ClauseTally(clause, 1, bill.amountDueChange(), bill.paidOutChange()),
                    (sum, one) -> new Impact.ClauseTally(
                            clause,
                            sum.bills() + 1,
                            sum.amountDueChange().add(one.amountDueChange()),
                            sum.paidOutChange().add(one.paidOutChange())));
        }
    }

    /** Largest first; of equals, the earlier in the portfolio. */
    private void rank(List<Impact.Mover> ranked, Impact.Mover mover, Comparator<Impact.Mover> size) {
        int place = ranked.size();
        while (place > 0 && size.compare(ranked.get(place - 1), mover) < 0) {
            place--;
        }
        ranked.add(place, mover);
        if (ranked.size() > top) {
            ranked.remove(top);
        }
    }

    /** The size of a change in kWh credit, or in dollar credit. The two are never added. */
    private static BigDecimal credit(Impact.Mover mover, boolean kwh) {
        return mover.closingCreditChange().entrySet().stream()
                .filter(change -> Pocket.ofKind(change.getKey()).energy() == kwh)
                .map(change -> change.getValue().abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Impact result(Catalog catalog, Proposal proposal, List<TypicalBills> typical) {
        return new Impact(
                proposal.side(catalog, Proposal.Stage.PRESENT),
                proposal.side(catalog, Proposal.Stage.PROPOSED),
                new Impact.Requests(compared, outOfScope, notCompared.size() - bad, bad),
                classes.values().stream().map(ImpactSum::totals).toList(),
                total.totals(),
                movers,
                creditMovers,
                clauses.values().stream()
                        .sorted(Comparator.comparingLong(Impact.ClauseTally::bills)
                                .reversed())
                        .toList(),
                histogram.bars(),
                accounts,
                differences,
                notCompared,
                revenue.revenue(),
                RateChanges.of(catalog, proposal),
                typical,
                revenue.revisions(catalog, proposal));
    }
}
