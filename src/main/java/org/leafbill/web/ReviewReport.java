package org.leafbill.web;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.Checker;
import org.leafbill.check.Reconciliation;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Cautions;
import org.leafbill.revise.Diff;
import org.leafbill.revise.Differ;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.FileDiff;
import org.leafbill.revise.RevisionPair;
import org.leafbill.service.Engine;
import org.leafbill.service.RevisionPath;
import org.leafbill.store.Review;
import org.leafbill.study.Impact;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.LeafRevision;

/**
 * All that a decision to publish rests on, for a draft or for what has been published.
 *
 * @param filing how the filed text changed, and what answers each change; null without a filed text
 * @param diff null for a schedule or a statement, and where there is nothing readable to compare
 * @param changes every changed line, cases included
 * @param published the sealed record, if there is one yet
 */
public record ReviewReport(
        String title,
        String link,
        Review review,
        @Nullable Reconciliation filing,
        @Nullable Diff diff,
        List<FileDiff> changes,
        Checker.Report check,
        @Nullable Event published,
        Instant printed) {
    static ReviewReport of(Engine engine, Edition edition) {
        Catalog catalog = engine.revisions().catalog();
        return new ReviewReport(
                DraftView.title(edition),
                "/revise" + RevisionPath.of(edition).link(),
                engine.revisions().reviews().of(edition),
                filing(engine, catalog, edition),
                diff(engine, catalog, edition),
                changes(catalog, edition),
                new Checker(catalog, engine.rulebooks()).check(edition),
                catalog.history().publication(edition),
                Dates.SYSTEM_CLOCK.instant());
    }

    /** The lines that differ from what was published before. The filed text has its redline instead. */
    static List<FileDiff> changes(Catalog catalog, Edition edition) {
        Edition before = Cautions.before(catalog, edition);
        List<FileDiff> runs = before == null
                ? FileDiff.between(Map.of(), Drafts.files(catalog, edition))
                : FileDiff.between(catalog, before, edition);
        return runs.stream().filter(run -> !run.file().endsWith(".txt")).toList();
    }

    /** A study's findings in sentences, which outlast the study. */
    static String findings(Impact impact, boolean example) {
        Impact.Totals total = impact.total();
        List<String> lines = new ArrayList<>();
        lines.add(
                "Against " + impact.from().label() + (example ? ", on the example portfolio, which is made up." : "."));
        lines.add("Requests compared: " + impact.requests().compared() + ". Under other options: "
                + impact.requests().outOfScope() + ". Refused under one revision: "
                + impact.requests().refusedUnderOne() + ". Bad lines: "
                + impact.requests().bad() + ".");
        if (impact.requests().compared() == 0) {
            lines.add("No request could be compared, so this says nothing of the draft's impact.");
        } else {
            lines.add(totals("All classes", total));
            impact.serviceClasses()
                    .forEach(sum -> lines.add(totals("Class " + Spelling.printable(sum.serviceClass()), sum)));
            impact.clauses()
                    .forEach(tally ->
                            lines.add("Clause " + tally.clause() + " is where " + Words.count(tally.bills(), "bill")
                                    + " first differ, by " + Show.change(tally.amountDueChange()) + "."));
        }
        return String.join("\n", lines);
    }

    private static String totals(String name, Impact.Totals sum) {
        return name + ": " + Words.count(sum.billsUp(), "bill") + " up, " + sum.billsDown() + " down and "
                + sum.billsUnchanged() + " unchanged. Revenue rises " + Words.dollars(sum.revenueIncrease())
                + " and falls " + Words.dollars(sum.revenueDecrease()) + ". Paid out: "
                + Show.change(sum.paidOutChange()) + ". Closing credit: " + Show.asCredit(sum.closingCreditChange())
                + ".";
    }

    private static @Nullable Reconciliation filing(Engine engine, Catalog catalog, Edition edition) {
        try {
            return edition.isLeaf()
                    ? Reconciliation.withoutCases(catalog, engine.rulebooks(), catalog.revision(edition))
                    : null;
        } catch (Refusal unreadable) {
            // The report's check says why.
            return null;
        }
    }

    private static @Nullable Diff diff(Engine engine, Catalog catalog, Edition edition) {
        Edition before = Cautions.before(catalog, edition);
        try {
            return before != null && catalog.held(edition) instanceof LeafRevision
                    ? Differ.diff(
                            catalog,
                            engine.rulebooks(),
                            new RevisionPair(catalog.revision(before), catalog.revision(edition)))
                    : null;
        } catch (Refusal unreadable) {
            // The report's check says why.
            return null;
        }
    }
}
