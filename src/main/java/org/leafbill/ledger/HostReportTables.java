package org.leafbill.ledger;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.table.Table;

/** A host's report as the tables of a spreadsheet. */
public final class HostReportTables {
    private static final List<String> COLUMNS = List.of(
            "Account",
            "Unit",
            "Opening",
            "Earned",
            "Allocated",
            "Returned",
            "Passed on",
            "Adjusted",
            "Applied",
            "Paid out",
            "Kept as a fee",
            "Forfeited",
            "Banked");

    private HostReportTables() {}

    public static List<Table> of(HostReport report) {
        return List.of(
                Table.of(
                        "Report",
                        List.of("Host", "Billed from", "Billed before"),
                        List.of(report),
                        each -> Table.row(each.host(), each.from(), each.to())),
                Table.of(
                        "Earned",
                        List.of("Code", "Component", "Amount $"),
                        report.earned(),
                        each -> Table.row(each.code(), each.name(), each.amount())),
                Table.of("Accounts", COLUMNS, report.accounts(), HostReportTables::row),
                Table.of("Totals", COLUMNS, report.totals(), HostReportTables::row),
                Table.of(
                        "Next forfeiture",
                        List.of("Amount $", "On", "Clause"),
                        Stream.ofNullable(report.nextForfeiture()).toList(),
                        each -> Table.row(each.amount(), each.on(), each.clause())));
    }

    private static List<@Nullable Object> row(HostReport.Holder each) {
        return Table.row(
                each.account(),
                each.unit(),
                each.opening(),
                each.earned(),
                each.allocated(),
                each.returned(),
                each.passedOn(),
                each.adjusted(),
                each.applied(),
                each.paidOut(),
                each.fee(),
                each.forfeited(),
                each.banked());
    }
}
