package org.leafbill.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.leafbill.check.Register;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.rules.RuleSource;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.StatementSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill show}. */
@Command(
        name = "show",
        header = "Show a revision's provisions, each with its status, rules and cases, or a statement's figures.",
        description = "Provisions are paraphrased. Text added with attach shows beside them.")
final class ShowCommand implements Callable<Integer> {
    private static final int CASES_NAMED = 3;

    @Mixin
    private SubjectOption leaf;

    @Option(names = "--clause", paramLabel = "ID", description = "Only provisions whose id starts like this.")
    private String clause = "";

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = home.catalog();
        String serviceClass = leaf.serviceClass();
        if (leaf.statement != null) {
            output.print(
                    StatementSummary.find(catalog, leaf.utility, leaf.statement, leaf.revision),
                    StatementsCommand::print);
            return 0;
        }
        if (serviceClass != null) {
            throw Refusal.invalid(
                    "",
                    "A rate schedule is read in its file, "
                            + leaf.edition(catalog).tariffFile() + ".");
        }
        LeafRevision revision = catalog.find(leaf.utility, leaf.leaf(), leaf.revision);
        Register all = Register.of(catalog, home.rulebooks(), revision);
        List<Register.Entry> wanted = all.provisions().stream()
                .filter(entry -> entry.id().startsWith(clause))
                .toList();
        if (wanted.isEmpty()) {
            throw Refusal.invalid(
                    "",
                    "No provision starts with " + Spelling.quote(clause) + "."
                            + Spelling.suggest(clause, revision.provisions().keySet()));
        }
        output.print(new Register(all.summary(), all.figures(), wanted, all.officialText()), (register, page) -> {
            page.title(
                    revision.title() + (revision.example() ? " (example)" : "") + (revision.draft() ? " (draft)" : ""));
            page.line(AnswerText.cite(revision.id()));
            page.line("Rules: " + revision.hash());
            page.wrapped("Role: ", LeavesCommand.role(register.summary()));
            register.summary()
                    .declarations()
                    .forEach(each -> page.wrapped(
                            "Declares ",
                            each.section() + "." + each.name() + ": " + each.label() + ". " + each.details()));
            register.summary()
                    .history()
                    .forEach(event -> page.wrapped(
                            "History: ",
                            event.at() + " " + event.event() + " by " + event.by() + " (encoding " + event.encoding()
                                    + ", effective " + event.effective() + "). " + event.reason()));
            register.figures()
                    .forEach(figure -> page.line("Figure " + figure.name() + ": " + figure.value() + " ("
                            + figure.unit() + ", " + figure.clause() + ")"));
            if (register.officialText() != null) {
                page.section("Official text, as attached");
                page.verbatim("  | ", register.officialText());
            }
            wanted.forEach(entry -> print(entry, page));
        });
        return 0;
    }

    private static void print(Register.Entry entry, Page page) {
        page.section(entry.id() + " (" + entry.status() + ")");
        page.wrapped("  ", entry.paraphrase());
        if (entry.officialText() != null) {
            page.verbatim("  | ", entry.officialText());
        }
        if (entry.refersTo() != null) {
            page.wrapped("  Not held: ", entry.refersTo());
        }
        int more = entry.cases().size() - CASES_NAMED;
        if (!entry.cases().isEmpty()) {
            page.wrapped(
                    "  Cases: ",
                    entry.cases().stream().limit(CASES_NAMED).collect(Collectors.joining("; "))
                            + (more > 0 ? "; and " + more + " more" : ""));
        }
        for (RuleSource rule : entry.rules()) {
            page.section("    " + rule.file() + ":" + rule.line());
            page.verbatim("    ", rule.drl());
        }
    }
}
