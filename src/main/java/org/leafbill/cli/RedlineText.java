package org.leafbill.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.leafbill.check.ChangedPassage;
import org.leafbill.check.HeldFigure;
import org.leafbill.check.Reconciliation;
import org.leafbill.exact.Words;
import org.leafbill.filings.Passage;
import org.leafbill.filings.Redline;

/** Prints a revision beside its filed text, and ends with the commands that come next. */
final class RedlineText {
    private RedlineText() {}

    static void print(Reconciliation read, boolean whole, Page page) {
        Redline redline = read.redline();
        if (redline != null && whole) {
            page.title(read.leaf() + ", against revision " + read.against());
            page.verbatim(
                    "",
                    redline.pieces().stream()
                            .map(piece -> switch (piece.mark()) {
                                case SAME -> piece.text();
                                case REMOVED -> "[-" + piece.text() + "-]";
                                case ADDED -> "{+" + piece.text() + "+}";
                            })
                            .collect(Collectors.joining()));
        }
        if (redline != null) {
            page.section("Against revision " + read.against() + ": "
                    + Words.count(read.passages().size(), "changed passage"));
            read.passages().forEach(passage -> passage(passage, page));
        }
        List<HeldFigure> figures = read.figures().stream()
                .filter(figure -> figure.open() != null
                        || figure.answer() != null
                        || !Objects.equals(figure.before(), figure.now()))
                .toList();
        if (!figures.isEmpty()) {
            page.section("Figures");
            List<List<String>> rows = new ArrayList<>(List.of(List.of("Id", "Before", "Filed", "In the draft", "")));
            figures.forEach(figure -> rows.add(List.of(
                    figure.id(),
                    Objects.toString(figure.before(), ""),
                    figure.sure() ? figure.proposals().get(0).value() : figure.open() == null ? "" : "?",
                    Objects.toString(figure.now(), ""),
                    figure.open() == null
                            ? Objects.toString(figure.answer(), "done")
                            : figure.proposed() != null ? "proposed" : "needs you")));
            page.table("lrrrl", rows);
            figures.stream()
                    .filter(figure ->
                            figure.open() != null && figure.proposals().isEmpty())
                    .collect(Collectors.groupingBy(
                            figure -> String.valueOf(figure.open()),
                            LinkedHashMap::new,
                            Collectors.mapping(HeldFigure::id, Collectors.toList())))
                    .forEach((open, ids) ->
                            page.wrapped("  ", (ids.size() == 1 ? "" : "Each of ") + Words.all(ids) + " " + open));
            figures.stream()
                    .filter(figure -> figure.open() != null
                            && figure.proposed() == null
                            && !figure.proposals().isEmpty())
                    .forEach(figure -> {
                        page.wrapped("  ", figure.id() + " " + figure.open());
                        figure.proposals().forEach(each -> page.wrapped("    " + each.value() + ": ", each.now()));
                    });
        }
        next(read, page);
    }

    private static void passage(ChangedPassage changed, Page page) {
        Passage passage = changed.passage();
        page.line(
                "  " + changed.id() + ", " + passage.kind().word() + ": " + Objects.toString(changed.answer(), "open"));
        if (passage.kind() != Passage.Kind.ADDED) {
            page.wrapped("    was ", marked(passage.before(), "[-", "-]"));
        }
        if (passage.kind() != Passage.Kind.REMOVED) {
            page.wrapped("    now ", marked(passage.after(), "{+", "+}"));
        }
        touches(changed.likely() ? "likely provision" : "provisions", changed.provisions(), page);
        touches("figures", changed.figures(), page);
        touches("rules", changed.rules(), page);
        touches("cases", changed.cases(), page);
    }

    private static String marked(Passage.Side side, String open, String close) {
        int at = side.sentence().indexOf(side.text());
        return at < 0 || at != side.sentence().lastIndexOf(side.text())
                ? open + side.text() + close + " in: " + side.sentence()
                : side.sentence().substring(0, at)
                        + open
                        + side.text()
                        + close
                        + side.sentence().substring(at + side.text().length());
    }

    private static void touches(String kind, List<String> names, Page page) {
        if (!names.isEmpty()) {
            page.wrapped("    " + kind + ": ", String.join("; ", names));
        }
    }

    private static void next(Reconciliation read, Page page) {
        String subject = " --utility " + read.leaf().utility() + " --leaf "
                + read.leaf().number() + " --revision " + read.leaf().revision();
        String accept = "  leafbill accept" + subject;
        page.blank();
        if (read.unclear() != null) {
            page.wrapped("", "The dates are unclear. " + read.unclear() + " Settle them:");
            page.line(accept + " --settle \"HOW YOU KNOW\" [--effective DATE] [--cancelled DATE] [--never]");
        }
        if (read.uncompared()) {
            page.wrapped(
                    "",
                    "There is no earlier text to compare with, so nothing can be proposed. Run draft-from again with the PDF of the revision superseded alongside. Or read the filing yourself, and record that:");
            page.line(accept + " --rest \"WHY NOTHING ELSE CHANGES A BILL\"");
        }
        if (read.figures().stream().anyMatch(figure -> figure.proposed() != null)) {
            page.line("To take the proposed figures:");
            page.line(accept + " --proposed");
        }
        if (read.figures().stream().anyMatch(figure -> figure.open() != null && figure.proposed() == null)) {
            page.line("To give a figure its value, and if the text does not print that value, the reason:");
            page.line(accept + " --set ID=VALUE [--no-effect \"ID=WHY\"]");
        }
        if (!read.open().isEmpty() && read.passages().stream().anyMatch(passage -> passage.answer() == null)) {
            page.line("For a passage that stays open, edit the draft, or record that it has no effect on bills:");
            page.line(accept + " --no-effect \"ID=WHY\"    (or --rest \"WHY\" for them all)");
        }
        if (read.open().isEmpty()) {
            page.line("Every change is accounted for. If it is still a draft, run check, and then:");
            page.line("  leafbill publish" + subject + " --reason \"WHY\"");
            read.schedules()
                    .forEach(schedule -> page.line("  leafbill publish --utility " + schedule.utility()
                            + " --service-class " + schedule.serviceClass() + " --revision " + schedule.revision()
                            + " --reason \"WHY\""));
        }
    }
}
