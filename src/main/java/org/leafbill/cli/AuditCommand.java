package org.leafbill.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.audit.Audit;
import org.leafbill.audit.AuditTables;
import org.leafbill.audit.Auditor;
import org.leafbill.billing.Calculator;
import org.leafbill.exact.Words;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Csv;
import org.leafbill.formats.table.Xlsx;
import org.leafbill.input.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code leafbill audit}. */
@Command(
        name = "audit",
        header = "Recompute what a utility billed, and find the likely cause of each difference.",
        description = "The exit code is 1 if there are differences.")
final class AuditCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "REQUEST", description = "A bill request without periods.")
    private Path request;

    @Parameters(index = "1", paramLabel = "BILLED", description = "What was billed, in CSV or XLSX: a row a period.")
    private Path billed;

    @Option(
            names = "--tolerance",
            paramLabel = "N",
            description = "The largest difference, in dollars or kWh, that still agrees. Default: 0.01.")
    private @Nullable String tolerance;

    @Option(names = "--json", description = "Print the audit as JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write it to a .csv or .xlsx file.")
    private @Nullable Path out;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Auditor.Options options = Auditor.Options.of(tolerance);
        Inputs.open(billed).close();
        String name = String.valueOf(out).toLowerCase(Locale.ROOT);
        if (out != null && !name.endsWith(".csv") && !name.endsWith(".xlsx")) {
            throw new ParameterException(command.commandLine(), "End --out with .csv or .xlsx.");
        }
        if (out != null && Files.exists(out) && Files.isSameFile(out, billed)) {
            throw new ParameterException(command.commandLine(), "--out names the billed file itself. Name another.");
        }
        Calculator calculator = home.calculator();
        Audit audit = Inputs.withRequest(
                request, terms -> Auditor.audit(calculator, terms, Upload.of(billed.toString(), billed), options));
        if (out != null) {
            try (WholeFile file = new WholeFile(out)) {
                if (name.endsWith(".csv")) {
                    Csv.write(AuditTables.of(audit), file.stream());
                } else {
                    Xlsx.write(AuditTables.of(audit), file.stream());
                }
                file.commit();
            }
        }
        PrintWriter screen = command.commandLine().getOut();
        if (json) {
            screen.println(Json.pretty(audit));
        } else {
            print(audit, new Page(screen));
        }
        screen.flush();
        return audit.differences() == 0 ? 0 : 1;
    }

    private void print(Audit audit, Page page) {
        page.title("Audit of " + audit.account() + ": differences in " + audit.differences() + " of "
                + Words.count(audit.periods().size(), "period"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Row", "From", "To", "Billed", "Recomputed", "Difference", "Status"));
        for (Audit.AuditedPeriod period : audit.periods()) {
            rows.add(List.of(
                    String.valueOf(period.row()),
                    period.from(),
                    period.to(),
                    Words.dollars(period.billed().amount()),
                    Words.dollars(period.recomputed().amount()),
                    Page.signed(period.difference()),
                    period.status().word()));
        }
        page.table("rllrrrl", rows);
        for (Audit.AuditedPeriod period : audit.periods()) {
            if (period.status() != Audit.Status.AGREES) {
                page.section("Row " + period.row() + ", " + period.from() + " to " + period.to());
                page.wrapped("  ", period.text());
                period.causes()
                        .forEach(cause -> page.wrapped(
                                "  ", "Likely cause: " + cause.kind().inWords() + ". " + cause.text()));
            }
        }
        Audit.Totals totals = audit.totals();
        page.section("Totals");
        page.wrapped(
                "  ",
                "Billed " + Words.dollars(totals.billed()) + ", recomputed " + Words.dollars(totals.recomputed())
                        + ", difference " + Page.signed(totals.difference()) + ". Credit left as billed: "
                        + totals.billedClosing().inWords() + "; as recomputed: "
                        + totals.recomputedClosing().inWords() + ".");
        if (!audit.ignoredColumns().isEmpty()) {
            page.wrapped("Columns not read: ", Words.all(audit.ignoredColumns()) + ".");
        }
        audit.warnings().forEach(warning -> page.wrapped("Warning: ", warning.text()));
        if (out != null) {
            page.line("Wrote " + out + ".");
        }
    }
}
