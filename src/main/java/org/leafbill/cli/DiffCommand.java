package org.leafbill.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.filings.Passage;
import org.leafbill.revise.Diff;
import org.leafbill.revise.Differ;
import org.leafbill.revise.Proposal;
import org.leafbill.revise.ProposalDiff;
import org.leafbill.revise.RateChange;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leafbill diff}. */
@Command(
        name = "diff",
        header = "Set two revisions side by side, by clause or by rate.",
        description = "Between the columns, | marks what is changed, < what is removed and > what is added.")
final class DiffCommand implements Callable<Integer> {
    private static final int COLUMN = 47;

    @Mixin
    private PairOption revisions;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Proposal.Naming naming = revisions.naming();
        Catalog catalog = home.catalog();
        Proposal proposal = Proposal.choose(catalog, naming);
        RevisionPair leaf = proposal.loneLeaf();
        if (leaf != null) {
            output.print(Differ.diff(catalog, home.rulebooks(), leaf), DiffCommand::print);
        } else {
            output.print(ProposalDiff.of(catalog, home.rulebooks(), proposal), DiffCommand::printProposal);
        }
        return 0;
    }

    private static void printProposal(ProposalDiff diff, Page page) {
        beside(page, diff.from().label(), ' ', diff.to().label());
        String subject = "";
        for (RateChange change : diff.rates()) {
            if (!change.subject().equals(subject)) {
                subject = change.subject();
                page.blank();
                page.title(subject);
            }
            page.line(change.item()
                    + (change.from() == null ? "" : ", from " + change.from())
                    + (change.to() == null ? "" : ", up to " + change.to()));
            changed(page, change.before(), change.after());
        }
        page.section(
                "Rate schedules and statements: " + Words.count(diff.rates().size(), "change") + ".");
        for (Diff leaf : diff.leaves()) {
            page.blank();
            print(leaf, page);
        }
    }

    private static void print(Diff diff, Page page) {
        beside(page, diff.from().label(), ' ', diff.to().label());
        page.section(diff.header().isEmpty() ? "The header is unchanged." : "Header");
        values(page, "", diff.header());
        for (Diff.ClauseDiff clause : diff.clauses()) {
            page.blank();
            page.title("Clause " + clause.clause() + ": " + clause.change());
            values(page, "figure ", clause.figures());
            values(page, "", clause.wording());
            for (Diff.RuleDiff rule : clause.rules()) {
                rows(page, "Rule \"" + rule.rule() + "\": " + rule.change(), rule.lines(), true);
            }
        }
        rows(page, "The order of the rules has changed, and with it which fires first", diff.ruleOrder(), false);
        rows(page, "Text outside any rule", diff.outsideRules(), false);
        List<Passage> passages = Objects.requireNonNullElse(diff.filedText(), List.of());
        for (Passage passage : passages) {
            page.section("Filed text: " + passage.kind().word());
            changed(
                    page,
                    passage.kind() == Passage.Kind.ADDED
                            ? null
                            : passage.before().sentence(),
                    passage.kind() == Passage.Kind.REMOVED
                            ? null
                            : passage.after().sentence());
        }
        String clauses =
                Words.count(diff.clauses().size(), "clause") + " changed, " + diff.unchangedClauses() + " unchanged.";
        if (passages.isEmpty() && diff.filedTextNote() == null) {
            page.section(clauses);
        } else {
            page.blank();
            page.wrapped(
                    "",
                    Objects.requireNonNullElse(
                                    diff.filedTextNote(),
                                    "The filed text changed in " + Words.count(passages.size(), "passage") + ".")
                            + (diff.clauses().isEmpty()
                                    ? " The provisions, figures and rules of the two leaves are written alike. Run redline to see what is still open."
                                    : " As written down here: " + clauses));
        }
    }

    private static void values(Page page, String kind, List<Diff.Value> values) {
        for (Diff.Value value : values) {
            String name = kind + value.name() + ": ";
            changed(
                    page,
                    value.from() == null ? null : name + value.from(),
                    value.to() == null ? null : name + value.to());
        }
    }

    /** Unless {@code whole}, lines that are the same show only next to a change. */
    private static void rows(Page page, String heading, @Nullable List<Diff.Row> rows, boolean whole) {
        if (rows == null) {
            return;
        }
        page.section(heading);
        boolean skipping = false;
        for (int i = 0; i < rows.size(); i++) {
            Diff.Row row = rows.get(i);
            boolean shown = whole
                    || rows.subList(Math.max(0, i - 1), Math.min(rows.size(), i + 2)).stream()
                            .anyMatch(near -> !near.change().equals(Diff.Row.SAME));
            if (!row.change().equals(Diff.Row.SAME)) {
                changed(page, row.from(), row.to());
            } else if (shown) {
                beside(page, row.from(), ' ', row.to());
            } else if (!skipping) {
                beside(page, "...", ' ', "...");
            }
            skipping = !shown;
        }
    }

    private static void changed(Page page, @Nullable String from, @Nullable String to) {
        char mark = to == null ? '<' : '|';
        beside(page, from, from == null ? '>' : mark, to);
    }

    private static void beside(Page page, @Nullable String from, char mark, @Nullable String to) {
        List<String> left = wrap(from);
        List<String> right = wrap(to);
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            String was = i < left.size() ? left.get(i) : "";
            page.line("  " + was + " ".repeat(COLUMN - was.length()) + " " + mark + " "
                    + (i < right.size() ? right.get(i) : ""));
        }
    }

    private static List<String> wrap(@Nullable String text) {
        String whole = Objects.toString(text, "").replace("\t", "    ");
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (whole.length() - start > COLUMN) {
            int space = whole.substring(start, start + COLUMN + 1).lastIndexOf(' ');
            boolean atSpace = space > COLUMN / 3;
            lines.add(whole.substring(start, start + (atSpace ? space : COLUMN)));
            start += atSpace ? space + 1 : COLUMN;
        }
        lines.add(whole.substring(start));
        return lines;
    }
}
