package org.leafbill.audit;

import java.util.List;
import java.util.stream.Stream;
import org.leafbill.formats.table.Table;

/** An audit as the tables of a spreadsheet. */
public final class AuditTables {
    private AuditTables() {}

    public static List<Table> of(Audit audit) {
        Audit.Totals totals = audit.totals();
        List<String> figures =
                List.of("Billed", "Recomputed", "Difference", "Credit left as billed", "Credit left as recomputed");
        return List.of(
                Table.of(
                        "Periods",
                        Stream.of(List.of("Row", "From", "To", "Status"), figures, List.of("Text"))
                                .flatMap(List::stream)
                                .toList(),
                        audit.periods(),
                        period -> Table.row(
                                period.row(),
                                period.from(),
                                period.to(),
                                period.status().word(),
                                period.billed().amount(),
                                period.recomputed().amount(),
                                period.difference(),
                                period.billed().closing().inWords(),
                                period.recomputed().closing().inWords(),
                                period.text())),
                new Table(
                        "Causes",
                        List.of("Row", "Cause", "Text"),
                        audit.periods().stream()
                                .flatMap(period -> period.causes().stream()
                                        .map(cause -> Table.row(
                                                period.row(), cause.kind().inWords(), cause.text())))
                                .toList()),
                new Table(
                        "Totals",
                        figures,
                        List.of(Table.row(
                                totals.billed(),
                                totals.recomputed(),
                                totals.difference(),
                                totals.billedClosing().inWords(),
                                totals.recomputedClosing().inWords()))),
                Table.of(
                        "Warnings",
                        List.of("Code", "Text"),
                        audit.warnings(),
                        warning -> Table.row(warning.code(), warning.text())));
    }
}
