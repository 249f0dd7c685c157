package org.leafbill.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.output.WriterOutputStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.exact.Words;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Proposal;
import org.leafbill.study.Impact;
import org.leafbill.study.ImpactFormat;
import org.leafbill.study.ImpactStudy;
import org.leafbill.study.TypicalBills;
import org.leafbill.study.TypicalUse;
import org.leafbill.tariff.ServiceSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code leafbill impact}. */
@Command(
        name = "impact",
        header = "Bill a portfolio under two revisions, and show who gains, who loses and why.",
        description =
                "The exit code is 1 if any line is bad or is refused under one revision. The rest are still compared.")
final class ImpactCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        JSON,
        CSV,
        XLSX,
        FILING
    }

    @Spec
    private CommandSpec command;

    @Mixin
    private PortfolioOption portfolio;

    @Mixin
    private PairOption revisions;

    @Mixin
    private TypicalOption customer;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, json, csv, xlsx, or filing for a workbook that names no account. "
                    + "Default: by the ending of --out, or else table.")
    private @Nullable Format format;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the report to this file.")
    private @Nullable Path out;

    @Option(names = "--top", paramLabel = "N", description = "How many of the largest movers to list. Default: 10.")
    private int top = ImpactStudy.USUAL_MOVERS;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Format chosen = chosenFormat();
        portfolio.requireApartFrom(out);
        PrintWriter screen = command.commandLine().getOut();
        try (WholeFile file = out == null ? null : new WholeFile(out);
                Impact impact = study()) {
            if (file != null) {
                write(impact, chosen, file.stream());
                file.commit();
                new Page(screen).line("Wrote " + out + ". " + ImpactText.counts(impact));
            } else {
                OutputStream bytes = WriterOutputStream.builder()
                        .setWriter(screen)
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
                write(impact, chosen, bytes);
                bytes.flush();
            }
            if (impact.notCompared().isEmpty()) {
                return 0;
            }
            screen.flush();
            command.commandLine()
                    .getErr()
                    .println("The totals leave out "
                            + Words.count(impact.notCompared().size(), "line")
                            + " that could not be compared. "
                            + (chosen == Format.FILING ? "Any other format says why." : "The report says why."));
            return 1;
        }
    }

    private Impact study() throws IOException {
        Proposal.Naming naming = revisions.naming();
        TypicalUse use = TypicalUse.read(customer::text);
        Calculator calculator = home.calculator();
        Proposal proposal = Proposal.choose(calculator.catalog(), naming);
        List<TypicalBills> typical = use == null ? List.of() : typical(calculator, proposal, use, naming);
        return portfolio.run((lines, progress) -> ImpactStudy.run(calculator, proposal, lines, top, typical, progress));
    }

    private static List<TypicalBills> typical(
            Calculator calculator, Proposal proposal, TypicalUse use, Proposal.Naming naming) {
        try {
            return TypicalBills.of(calculator, proposal, use);
        } catch (Refusal refusal) {
            if (!naming.drafts()
                    || proposal.parts().size() == 1
                    || proposal.revisions(Proposal.Stage.PROPOSED, ServiceSchedule.class)
                            .isEmpty()) {
                throw refusal;
            }
            throw refusal.withAdvice("--drafts takes every open draft of " + naming.utility()
                    + ". In its place, name those" + " that you want with --service-class, --leaf or --statement.");
        }
    }

    private static void write(Impact impact, Format format, OutputStream bytes) throws IOException {
        if (format != Format.TABLE) {
            ImpactFormat.valueOf(format.name()).write(impact, bytes);
            return;
        }
        StringWriter text = new StringWriter();
        ImpactText.print(impact, new Page(new PrintWriter(text)));
        bytes.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Format chosenFormat() {
        if (json && format != null && format != Format.JSON) {
            throw usage("Give --json or --format, not both.");
        }
        Format named = json ? Format.JSON : format;
        if (out == null) {
            if (named == Format.XLSX || named == Format.FILING) {
                throw usage("A workbook needs a file: add --out impact.xlsx.");
            }
            return Objects.requireNonNullElse(named, Format.TABLE);
        }
        String name = out.toString().toUpperCase(Locale.ROOT);
        return named != null
                ? named
                : Stream.of(Format.values())
                        .filter(each -> name.endsWith(each == Format.TABLE ? ".TXT" : "." + each.name()))
                        .findFirst()
                        .orElseThrow(() -> usage("End --out with .txt, .json, .csv or .xlsx, or give --format."));
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
