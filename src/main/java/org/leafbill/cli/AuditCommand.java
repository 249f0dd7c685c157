package org.leafbill.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.audit.Audit;
import org.leafbill.audit.AuditFormat;
import org.leafbill.audit.AuditWords;
import org.leafbill.audit.Auditor;
import org.leafbill.billing.Calculator;
import org.leafbill.exact.Words;
import org.leafbill.formats.Upload;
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
    private static final String ALIGNMENTS = "rllrrrrll";
    private static final int PER_KWH = 6;
    private static final int ACCOUNT = 8;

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

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write the printable report (.html) or the tables (.xlsx or .csv). May be repeated.")
    private List<Path> out = new ArrayList<>();

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Auditor.Options options = Auditor.Options.of(tolerance);
        Inputs.open(billed).close();
        for (Path file : out) {
            format(file);
            if (Files.exists(file) && Files.isSameFile(file, billed)) {
                throw new ParameterException(
                        command.commandLine(), "--out names the billed file itself. Name another.");
            }
        }
        Calculator calculator = home.calculator();
        Audit audit = Inputs.withRequest(
                request, terms -> Auditor.audit(calculator, terms, Upload.of(billed.toString(), billed), options));
        for (Path path : out) {
            try (WholeFile file = new WholeFile(path)) {
                format(path).write(audit, file.stream());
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

    private AuditFormat format(Path file) {
        AuditFormat format = AuditFormat.named(file.toString().replaceFirst("(?s).*\\.", ""));
        if (format == null) {
            throw new ParameterException(
                    command.commandLine(), "End --out with .csv or .xlsx, or with .html for the report.");
        }
        return format;
    }

    private void print(Audit audit, Page page) {
        page.title("Audit of " + audit.account() + ": differences in " + audit.differences() + " of "
                + Words.count(audit.periods().size(), "period"));
        table(audit, page);
        for (Audit.AuditedPeriod period : audit.periods()) {
            if (AuditWords.isNotable(audit, period)) {
                page.section("Row " + period.row() + ", " + period.from() + " to " + period.to());
                page.wrapped("  ", period.text());
                period.causes()
                        .forEach(cause -> page.wrapped(
                                "  ",
                                "Likely cause: " + cause.kind().inWords() + ". " + cause.text() + " See "
                                        + cause.clause() + "."));
            }
        }
        Audit.Totals totals = audit.totals();
        page.section("Totals");
        page.wrapped(
                "  ",
                "Billed " + Words.dollars(totals.billed()) + ", recomputed " + Words.dollars(totals.recomputed())
                        + ", difference " + Page.signed(totals.difference()) + "."
                        + (audit.periods().stream().allMatch(Audit.AuditedPeriod::balanceShown)
                                ? " Credit left as billed: "
                                        + totals.billedClosing().inWords() + "; as recomputed: "
                                        + totals.recomputedClosing().inWords() + "."
                                : ""));
        AuditWords.summary(audit).forEach(line -> page.wrapped("  ", line));
        if (!audit.ignoredColumns().isEmpty()) {
            page.wrapped("Columns not read: ", Words.all(audit.ignoredColumns()) + ".");
        }
        audit.warnings().forEach(warning -> page.wrapped("Warning: ", warning.text()));
        out.forEach(file -> page.line("Wrote " + file + "."));
    }

    private static void table(Audit audit, Page page) {
        boolean group = audit.accounts().size() > 1;
        boolean incomplete = !audit.incomplete().isEmpty();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Row",
                "From",
                "To",
                "Billed",
                "Recomputed",
                incomplete ? "Left over" : "Difference",
                "Per kWh",
                "Status",
                "Account"));
        for (Audit.AuditedPeriod period : audit.periods()) {
            Audit.Remainder rest = period.leftOver();
            rows.add(List.of(
                    String.valueOf(period.row()),
                    period.from(),
                    period.to(),
                    Words.dollars(period.billed().amount()),
                    Words.dollars(period.recomputed().amount()),
                    Page.signed(period.difference()),
                    rest == null || rest.perKwh() == null ? "" : rest.perKwh().toPlainString(),
                    rest != null && rest.standsOut()
                            ? "stands out"
                            : period.status().word(),
                    period.account()));
        }
        List<Integer> shown = IntStream.range(0, ALIGNMENTS.length())
                .filter(column -> (incomplete || column != PER_KWH) && (group || column != ACCOUNT))
                .boxed()
                .toList();
        page.table(
                shown.stream()
                        .map(column -> ALIGNMENTS.substring(column, column + 1))
                        .collect(Collectors.joining()),
                rows.stream().map(row -> shown.stream().map(row::get).toList()).toList());
    }
}
