package org.leafbill.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;
import org.leafbill.study.Impact;
import org.leafbill.study.ImpactFormat;
import org.leafbill.study.Revenue;

/** An impact study for a terminal. */
final class ImpactText {
    private static final int MOST_LINES = 100;

    private ImpactText() {}

    static void print(Impact impact, Page page) {
        page.line("Before: " + impact.from().label());
        page.line("After:  " + impact.to().label());
        if (impact.from().rulesHash().equals(impact.to().rulesHash())) {
            page.line("Both sides are the same text, so no bill could differ. Choose others with --from and --to.");
        }
        page.line(counts(impact));
        page.section("Bills and revenue by service class");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Class", "Accounts", "Up", "Down", "Unchanged", "Increase", "Decrease", "Paid out", "Closing credit"));
        Stream.concat(impact.serviceClasses().stream(), Stream.of(impact.total()))
                .forEach(sum -> rows.add(List.of(
                        sum.serviceClass(),
                        Long.toString(sum.accounts()),
                        Long.toString(sum.billsUp()),
                        Long.toString(sum.billsDown()),
                        Long.toString(sum.billsUnchanged()),
                        Words.dollars(sum.revenueIncrease()),
                        Words.dollars(sum.revenueDecrease()),
                        Page.signed(sum.paidOutChange()),
                        credit(sum.closingCreditChange()))));
        page.table("lrrrrrrrl", rows);
        revenue(impact.revenue(), page);
        impact.typicalBills().forEach(bills -> TypicalBillsCommand.print(bills, page));
        clauses(impact, page);
        movers(page, "Largest movers", impact.largestMovers());
        movers(page, "Largest changes in credit, where dollars do not move", impact.largestCreditMovers());
        if (!impact.notCompared().isEmpty()) {
            page.section("Not compared, and in no total");
        }
        impact.notCompared().stream().limit(MOST_LINES).forEach(line -> {
            page.line("  Line " + line.line() + (line.account() == null ? "" : ", " + line.account())
                    + ": refused under " + ImpactFormat.refusedUnder(impact, line));
            line.errors().forEach(fault -> page.wrapped("    ", fault.toString()));
        });
        if (impact.notCompared().size() > MOST_LINES) {
            page.line("  These are the first " + MOST_LINES + ". The other formats list them all.");
        }
    }

    static String counts(Impact impact) {
        Impact.Requests requests = impact.requests();
        return "Requests: " + requests.compared() + " compared, " + requests.outOfScope() + " out of scope, "
                + requests.refusedUnderOne() + " refused under one revision, " + requests.bad() + " bad.";
    }

    /** A row that starts with these cells, and ends with an amount before and after. */
    static List<String> withShift(Revenue.Shift shift, String... first) {
        List<String> cells = new ArrayList<>(List.of(first));
        BigDecimal percent = shift.percent();
        cells.addAll(List.of(
                Words.dollars(shift.before()),
                Words.dollars(shift.after()),
                Page.signed(shift.change()),
                percent == null ? "" : (percent.signum() > 0 ? "+" : "") + percent.toPlainString() + "%"));
        return cells;
    }

    private static void revenue(Revenue revenue, Page page) {
        if (revenue.byClass().isEmpty()) {
            return;
        }
        page.section("Revenue by class");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Class", "Customers", "Bills", "Present", "Proposed", "Change", "Percent"));
        for (Revenue.OfClass sum : revenue.byClass()) {
            rows.add(
                    withShift(sum.revenue(), sum.serviceClass(), sum.customers().label(), Long.toString(sum.bills())));
        }
        page.table("llrrrrr", rows);
        page.section("Revenue by charge, for all customers (the other formats set those with generators apart)");
        rows = new ArrayList<>();
        rows.add(List.of("Class", "Charge", "Determinant", "Present", "Proposed", "Change", "Percent"));
        for (Revenue.OfCharge sum : revenue.byCharge()) {
            if (sum.customers() == Revenue.Customers.ALL) {
                boolean same = sum.quantityBefore().compareTo(sum.quantityAfter()) == 0;
                rows.add(withShift(
                        sum.revenue(),
                        sum.serviceClass(),
                        sum.code()
                                + (sum.timePeriod() == null ? "" : ", " + sum.timePeriod())
                                + (sum.block() == null ? "" : ", block " + sum.block()),
                        (same ? "" : Words.number(sum.quantityBefore()) + " to ") + Words.number(sum.quantityAfter())
                                + " " + sum.unit()));
            }
        }
        page.table("llrrrrr", rows);
    }

    private static void clauses(Impact impact, Page page) {
        if (impact.clauses().isEmpty()) {
            page.section(
                    impact.requests().compared() == 0 ? "No bill was compared." : "No bill that was compared differs.");
            return;
        }
        page.section("Where the explanations first part (JSON, CSV and XLSX list every bill)");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Clause", "Bills", "Due", "Paid out")));
        for (Impact.ClauseTally tally : impact.clauses()) {
            rows.add(List.of(
                    tally.clause(),
                    Long.toString(tally.bills()),
                    Page.signed(tally.amountDueChange()),
                    Page.signed(tally.paidOutChange())));
        }
        page.table("lrrr", rows);
    }

    private static void movers(Page page, String heading, List<Impact.Mover> movers) {
        if (!movers.isEmpty()) {
            page.section(heading);
        }
        for (Impact.Mover mover : movers) {
            page.wrapped(
                    "  ",
                    mover.account() + " (line " + mover.line() + ", class " + mover.serviceClass() + "): "
                            + Page.signed(mover.amountDueChange()) + " due"
                            + (mover.paidOutChange().signum() == 0
                                    ? ""
                                    : ", " + Page.signed(mover.paidOutChange()) + " paid out")
                            + ", closing credit " + credit(mover.closingCreditChange()));
            Impact.Parting parting = mover.parting();
            if (parting != null) {
                page.line("    Clause " + parting.clause() + ", in the bill of " + parting.account() + " to "
                        + parting.periodTo());
                page.wrapped("      Before: ", said(parting.from()));
                page.wrapped("      After:  ", said(parting.to()));
            }
        }
    }

    private static String said(Impact.@Nullable Said said) {
        return said == null ? "No such step." : said.text();
    }

    private static String credit(Map<String, BigDecimal> change) {
        List<String> parts = new ArrayList<>();
        change.forEach((unit, amount) -> {
            Pocket pocket = Pocket.ofKind(unit);
            parts.add((amount.signum() > 0 ? "+" : "") + pocket.say(Fraction.of(amount)));
        });
        return parts.isEmpty() ? "unchanged" : String.join(", ", parts);
    }
}
