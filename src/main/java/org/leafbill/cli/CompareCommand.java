package org.leafbill.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.exact.Words;
import org.leafbill.study.Comparer;
import org.leafbill.study.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leafbill compare}. */
@Command(
        name = "compare",
        header = "Show what each reading of the leaf is worth on a bill request.",
        description = "With generatedKwh it also bills the load without the generator; with satellites, the other kind "
                + "of crediting; with compareWith, other rates; and each option or election that the leaves offer.")
final class CompareCommand implements Callable<Integer> {
    @Mixin
    private BillRequestOption request;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Calculator calculator = home.calculator();
        output.print(
                request.answer(calculator.catalog(), document -> Comparer.compare(calculator, document)),
                CompareCommand::print);
        return 0;
    }

    private static void print(Comparison comparison, Page page) {
        Comparison.Outcome baseline = comparison.baseline();
        page.wrapped(
                "As requested: ",
                Words.dollars(baseline.amountDue()) + " due over "
                        + Words.count(baseline.bills().size(), "bill") + ". Credit left: "
                        + baseline.carried().inWords() + ".");
        page.section(
                comparison.alternatives().isEmpty()
                        ? "No other reading changes the total or the credit left."
                        : "Other readings (model-made, not a utility's or the Commission's)");
        for (Comparison.Alternative other : comparison.alternatives()) {
            page.line("  " + other.interpretation() + ": " + other.choice() + "  "
                    + Page.signed(other.amountDueChange()) + " due"
                    + (other.paidOutChange().signum() == 0
                            ? ""
                            : ", " + Page.signed(other.paidOutChange()) + " paid out"));
            page.wrapped(
                    "    ", other.meaning() + " Credit left: " + other.carried().inWords() + ".");
        }
        for (Comparison.Alternative other : comparison.timingOnly()) {
            page.line("  " + other.interpretation() + ": " + other.choice() + " only moves dollars between "
                    + Words.count(other.billsChanged(), "bill") + ".");
        }
        for (Comparison.Scenario scenario : comparison.scenarios()) {
            page.section(scenario.description() + ": " + Page.signed(scenario.amountDueChange()) + " due");
            List<List<String>> rows = new ArrayList<>(List.of(List.of("Account", "To", "As requested", "What if")));
            for (int i = 0; i < baseline.bills().size(); i++) {
                Bill bill = baseline.bills().get(i);
                BigDecimal other = scenario.outcome().bills().get(i).amountDue();
                rows.add(List.of(bill.account(), bill.to(), Words.dollars(bill.amountDue()), Words.dollars(other)));
            }
            page.table("llrr", rows);
            page.line("  Credit left: " + scenario.outcome().carried().inWords() + ".");
            if (scenario.paidOutChange().signum() != 0
                    || scenario.dollarsLeftChange().signum() != 0) {
                page.line("  With dollars paid out and left as credit, it is worth " + Page.signed(scenario.worth())
                        + ".");
            }
        }
        for (Comparison.Unpriced unpriced : comparison.unpriced()) {
            page.section("Cannot be priced: "
                    + (unpriced.scenario() == null
                            ? unpriced.interpretation() + ": " + unpriced.choice()
                            : unpriced.scenario()));
            unpriced.lacks().forEach(fault -> page.wrapped("  ", fault.toString()));
        }
    }
}
