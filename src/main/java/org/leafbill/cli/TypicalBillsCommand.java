package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.exact.Words;
import org.leafbill.formats.table.Csv;
import org.leafbill.formats.table.Xlsx;
import org.leafbill.revise.Proposal;
import org.leafbill.study.BatchFormat;
import org.leafbill.study.RateCaseTables;
import org.leafbill.study.Revenue;
import org.leafbill.study.TypicalBills;
import org.leafbill.study.TypicalUse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code leafbill typical-bills}. */
@Command(
        name = "typical-bills",
        header = "Show a month's bill at several levels of use, at present and proposed rates.",
        description = "The customer has no generator. Delivery and supply are given apart.")
final class TypicalBillsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--utility", required = true, paramLabel = "ID", description = "The utility, such as nyseg.")
    private String utility = "";

    @Option(names = "--service-class", required = true, paramLabel = "CLASS", description = "The service class.")
    private String serviceClass = "";

    @Option(names = "--from", paramLabel = "N", description = "The present revision. Default: the one before --to.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "N", description = "The proposed revision. Default: the newest, even a draft.")
    private @Nullable String to;

    @Mixin
    private TypicalOption customer;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the table to this .xlsx or .csv file.")
    private @Nullable Path out;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        BatchFormat format = BatchFormat.of(String.valueOf(out));
        if (out != null && format == BatchFormat.JSONL) {
            throw new ParameterException(command.commandLine(), "End --out with .xlsx or .csv.");
        }
        TypicalUse use = TypicalUse.required(customer::text);
        Calculator calculator = home.calculator();
        Proposal proposal =
                Proposal.choose(calculator.catalog(), Proposal.Naming.ofClass(utility, serviceClass, from, to));
        TypicalBills bills = TypicalBills.of(calculator, proposal, use).get(0);
        if (out != null) {
            try (WholeFile file = new WholeFile(out)) {
                if (format == BatchFormat.CSV) {
                    Csv.write(RateCaseTables.of(bills), file.stream());
                } else {
                    Xlsx.write(RateCaseTables.of(bills), file.stream());
                }
                file.commit();
            }
        }
        output.print(bills, (answer, page) -> {
            page.wrapped("Present:  ", answer.from().label());
            page.wrapped("Proposed: ", answer.to().label());
            print(answer, page);
            if (out != null) {
                page.section("Wrote " + out + ".");
            }
        });
        return 0;
    }

    static void print(TypicalBills bills, Page page) {
        part(
                page,
                "Typical bills of " + bills.utility() + " service class " + bills.serviceClass() + " for "
                        + bills.month(),
                bills,
                level -> new Revenue.Shift(level.before(), level.after(), level.change(), level.percent()));
        part(page, "Delivery", bills, TypicalBills.Level::delivery);
        part(page, "Supply", bills, TypicalBills.Level::supply);
        part(page, "Taxes and other", bills, TypicalBills.Level::other);
        page.blank();
        bills.warnings().forEach(warning -> page.wrapped("! ", warning.text()));
    }

    private static void part(
            Page page, String heading, TypicalBills bills, Function<TypicalBills.Level, Revenue.Shift> part) {
        if (bills.rows().stream()
                .map(part)
                .allMatch(shift -> shift.before().signum() == 0 && shift.after().signum() == 0)) {
            page.section(heading + ": nothing is billed.");
            return;
        }
        page.section(heading);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("kWh", "Present", "Proposed", "Change", "Percent")));
        for (TypicalBills.Level level : bills.rows()) {
            String use =
                    Words.number(level.kwh()) + (level.kw() == null ? "" : " at " + Words.number(level.kw()) + " kW");
            rows.add(ImpactText.withShift(part.apply(level), use));
        }
        page.table("rrrrr", rows);
    }
}
