package org.leafbill.audit;

import io.quarkus.qute.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leafbill.audit.Audit.AuditedPeriod;
import org.leafbill.audit.Audit.Remainder;
import org.leafbill.billing.explain.Warning;
import org.leafbill.exact.Words;
import org.leafbill.formats.Printables;

/** An audit as one page to print and send, which needs no other file. */
final class AuditReport {
    private static final Template PAGE = Printables.template("audit");

    private AuditReport() {}

    static String of(Audit audit) {
        boolean incomplete = !audit.incomplete().isEmpty();
        return PAGE.instance()
                .data("account", audit.account())
                .data(
                        "from",
                        audit.periods().stream()
                                .map(AuditedPeriod::from)
                                .min(String::compareTo)
                                .orElse(""))
                .data(
                        "to",
                        audit.periods().stream()
                                .map(AuditedPeriod::to)
                                .max(String::compareTo)
                                .orElse(""))
                .data("group", audit.accounts().size() > 1)
                .data("incomplete", incomplete)
                .data("lacking", audit.incomplete())
                .data(
                        "example",
                        audit.warnings().stream()
                                .anyMatch(warning -> warning.code().startsWith("example")))
                .data("summary", AuditWords.summary(audit))
                .data(
                        "periods",
                        audit.periods().stream()
                                .map(period -> period(audit, period))
                                .toList())
                .data("anyNotable", audit.periods().stream().anyMatch(period -> AuditWords.isNotable(audit, period)))
                .data("billed", Words.dollars(audit.totals().billed()))
                .data("correct", Words.dollars(audit.totals().recomputed()))
                .data("difference", Words.dollars(audit.totals().difference()))
                .data("sources", audit.sources())
                .data("notes", notes(audit))
                .data("caution", AuditWords.CAUTION)
                .render();
    }

    private static List<String> notes(Audit audit) {
        List<String> notes = new ArrayList<>();
        if (audit.periods().stream().noneMatch(AuditedPeriod::balanceShown)) {
            notes.add("No balance of credit was given, so only the amounts were compared.");
        }
        if (!audit.ignoredColumns().isEmpty()) {
            notes.add("Columns not read: " + Words.all(audit.ignoredColumns()) + ".");
        }
        audit.warnings().stream()
                .map(Warning::text)
                .filter(text -> audit.incomplete().stream().noneMatch(said -> said.endsWith(text)))
                .forEach(notes::add);
        return notes;
    }

    private static Map<String, Object> period(Audit audit, AuditedPeriod period) {
        Remainder rest = period.leftOver();
        Map<String, Object> cells = new HashMap<>();
        cells.put("row", period.row());
        cells.put("account", period.account());
        cells.put("dates", period.from() + " to " + period.to());
        cells.put("kwh", Words.number(period.deliveredKwh()));
        cells.put("billed", Words.dollars(period.billed().amount()));
        cells.put("correct", Words.dollars(period.recomputed().amount()));
        cells.put("difference", Words.dollars(period.difference()));
        cells.put(
                "perKwh",
                rest == null || rest.perKwh() == null
                        ? ""
                        : (rest.perKwh().signum() < 0 ? "-$" : "$")
                                + rest.perKwh().abs().toPlainString());
        cells.put("verdict", AuditWords.verdict(audit, period));
        cells.put("notable", AuditWords.isNotable(audit, period));
        cells.put("text", period.text());
        cells.put(
                "causes",
                period.causes().stream()
                        .map(cause -> Map.of(
                                "title",
                                AuditWords.title(cause.kind()),
                                "text",
                                cause.text(),
                                "clause",
                                cause.clause()))
                        .toList());
        return cells;
    }
}
