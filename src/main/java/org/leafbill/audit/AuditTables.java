package org.leafbill.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.audit.Audit.AuditedPeriod;
import org.leafbill.audit.Audit.Remainder;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.formats.table.Table;
import org.leafbill.input.Dates;

/** An audit as the tables of a spreadsheet. */
public final class AuditTables {
    private static final List<String> FIGURES =
            List.of("Billed", "Recomputed", "Difference", "Credit left as billed", "Credit left as recomputed");

    private AuditTables() {}

    public static List<Table> of(Audit audit) {
        Audit.Totals totals = audit.totals();
        boolean shown = audit.periods().stream().anyMatch(AuditedPeriod::balanceShown);
        return List.of(
                periods(audit),
                new Table(
                        "Causes",
                        List.of("Row", "Cause", "Text", "Account", "Clause and revision"),
                        audit.periods().stream()
                                .flatMap(period -> period.causes().stream()
                                        .map(cause -> Table.row(
                                                period.row(),
                                                cause.kind().inWords(),
                                                cause.text(),
                                                period.account(),
                                                cause.clause())))
                                .toList()),
                new Table(
                        "Totals",
                        FIGURES,
                        List.of(Table.row(
                                totals.billed(),
                                totals.recomputed(),
                                totals.difference(),
                                shown ? totals.billedClosing().inWords() : null,
                                totals.recomputedClosing().inWords()))),
                Table.of(
                        "Warnings",
                        List.of("Code", "Text"),
                        audit.warnings(),
                        warning -> Table.row(warning.code(), warning.text())),
                Table.of(
                        "Owed",
                        List.of(
                                "Account",
                                "Billed",
                                "Recomputed",
                                "Difference",
                                "Owed to the customer",
                                "With no cause found",
                                "Credit missing"),
                        audit.accounts(),
                        account -> Table.row(
                                account.account(),
                                account.billed(),
                                account.recomputed(),
                                account.difference(),
                                account.owed(),
                                account.unexplained(),
                                account.creditMissing().inWords())),
                Table.of(
                        "Conclusion",
                        List.of("Text"),
                        Stream.of(AuditWords.summary(audit), audit.incomplete(), List.of(AuditWords.CAUTION))
                                .flatMap(List::stream)
                                .toList(),
                        line -> Table.row(line)),
                Table.of("Sources", List.of("Text"), audit.sources(), source -> Table.row(source)));
    }

    private static Table periods(Audit audit) {
        List<Pocket> pockets = audit.periods().stream()
                .flatMap(period -> Stream.of(period.billed(), period.recomputed()))
                .flatMap(figures -> figures.closing().balances().keySet().stream())
                .distinct()
                .toList();
        List<String> columns = new ArrayList<>(List.of("Row", "From", "To", "Status"));
        columns.addAll(FIGURES);
        columns.addAll(List.of(
                "Text",
                "Account",
                "Finding",
                "Delivered kWh",
                "Left over",
                "Left over per kWh",
                "Usual left over",
                "Stands out"));
        for (Pocket pocket : pockets) {
            String name = pocket.key().replace("kwh.all", "kWh").replace("kwh.", "kWh ");
            columns.addAll(List.of("Closing " + name + " as billed", "Closing " + name + " as recomputed"));
        }
        return Table.of("Periods", columns, audit.periods(), period -> {
            Remainder rest = period.leftOver();
            List<@Nullable Object> row = Table.row(
                    period.row(),
                    day(period.from()),
                    day(period.to()),
                    period.status().word(),
                    period.billed().amount(),
                    period.recomputed().amount(),
                    period.difference(),
                    period.balanceShown() ? period.billed().closing().inWords() : null,
                    period.recomputed().closing().inWords(),
                    period.text(),
                    period.account(),
                    AuditWords.verdict(audit, period),
                    period.deliveredKwh(),
                    rest == null ? null : rest.amount(),
                    rest == null ? null : rest.perKwh(),
                    rest == null ? null : rest.usual(),
                    rest != null && rest.standsOut() ? "yes" : null);
            for (Pocket pocket : pockets) {
                row.add(period.balanceShown() ? Balances.in(period.billed().closing(), pocket) : null);
                row.add(Balances.in(period.recomputed().closing(), pocket));
            }
            return row;
        });
    }

    private static Object day(String bound) {
        return Objects.requireNonNullElse(Dates.date(bound), bound);
    }
}
