package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.leafbill.billing.Calculator;
import org.leafbill.exact.Words;
import org.leafbill.study.Batch;
import org.leafbill.study.BatchFormat;
import org.leafbill.study.BatchLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill batch}. */
@Command(
        name = "batch",
        header = "Bill a portfolio on all cores, from JSON Lines or a spreadsheet of account-months.",
        description = "A line that cannot be billed gets an error record, the rest go on, and the exit code is 1. "
                + "The output appears only when it is complete.")
final class BatchCommand implements Callable<Integer> {
    @Mixin
    private PortfolioOption portfolio;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write: a spreadsheet if it ends in .csv or .xlsx, or else JSON Lines.")
    private Path out;

    @Option(
            names = "--no-explanations",
            description = "Leave out each bill's explanation. Its lines still cite clauses.")
    private boolean unexplained;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        portfolio.requireApartFrom(out);
        Calculator calculator = home.calculator();
        Batch.Summary summary;
        try (WholeFile file = new WholeFile(out)) {
            summary = portfolio.run((lines, progress) -> Batch.run(
                    calculator, lines, BatchFormat.of(out.toString()), !unexplained, file.stream(), progress));
            file.commit();
        }
        output.print(summary, this::print);
        return summary.refused() == 0 ? 0 : 1;
    }

    private void print(Batch.Summary summary, Page page) {
        page.line("Wrote " + out + ": " + Words.count(summary.bills(), "bill") + " for "
                + Words.count(summary.requests() - summary.refused(), "request") + ", with "
                + Words.dollars(summary.amountDue()) + " due"
                + (summary.paidOut().signum() == 0 ? "." : " and " + Words.dollars(summary.paidOut()) + " paid out."));
        if (summary.refused() > 0) {
            page.line(Words.count(summary.refused(), "line") + " could not be billed. The output has every reason.");
        }
        for (BatchLine line : summary.firstRefused()) {
            page.wrapped(
                    "! ",
                    "Line " + line.line() + ": "
                            + Objects.requireNonNull(line.errors()).get(0));
        }
    }
}
