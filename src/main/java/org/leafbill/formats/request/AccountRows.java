package org.leafbill.formats.request;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Header;
import org.leafbill.formats.table.Numbers;
import org.leafbill.formats.table.Row;
import org.leafbill.formats.table.Rows;
import org.leafbill.formats.table.Stamps;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Refusal;

/**
 * A CSV file or workbook with a row for each account and period, in any order. It holds no rows: it reads the file once
 * to learn how its dates and decimals are written, and again each time that the rows are asked for.
 */
public final class AccountRows {
    private final Upload upload;
    private final List<String> periodInputs;
    private final List<String> accountInputs;
    private final AccountCells cells;
    private final List<AccountColumns> headings = new ArrayList<>();
    private int count;

    /** A row as it was written, fit to be put aside and sorted. {@code headings} says which it stands under. */
    public record Unread(String account, int headings, Row row) {}

    private AccountRows(
            Upload upload, ReadOptions options, Collection<String> periodInputs, Collection<String> accountInputs) {
        this.upload = upload;
        this.periodInputs = List.copyOf(periodInputs);
        this.accountInputs = List.copyOf(accountInputs);
        this.cells = new AccountCells(upload, options);
    }

    /** Opens a sheet that has no columns for declared inputs. */
    public static AccountRows of(Upload upload, ReadOptions options) {
        return of(upload, options, List.of(), List.of());
    }

    /**
     * Opens a sheet, or throws a {@link Refusal} if the file or its headings cannot be used.
     *
     * @param options its date order, decimal mark and time zone are used
     * @param periodInputs the names of the columns that go under a period's {@code attributes}
     * @param accountInputs the names of those that go under the account's
     */
    public static AccountRows of(
            Upload upload, ReadOptions options, Collection<String> periodInputs, Collection<String> accountInputs) {
        AccountRows rows = new AccountRows(upload, options, periodInputs, accountInputs);
        boolean headed = rows.walk((row, columns) -> {
            rows.cells.see(row, columns);
            rows.count++;
        });
        if (rows.count == 0) {
            throw upload.refusal(
                    0,
                    headed
                            ? "There are no rows under the headings."
                            : "No row of headings was found. It needs account, from, to and delivered_kwh.");
        }
        return rows;
    }

    /** How many rows there are, good and bad. */
    public int count() {
        return count;
    }

    /** Gives each row in the file's order. A bad row comes with its faults, and those after it still follow. */
    public void forEach(Consumer<AccountRow> each) {
        walk((row, columns) -> each.accept(new AccountRow(upload, row, columns, cells)));
    }

    /** Gathers the rows by account, in memory. A sheet of more than {@code mostRows} is refused. */
    public AccountReads gather(int mostRows) {
        if (count > mostRows) {
            throw Refusal.tooLarge("", "rows of reads", mostRows).inFile(upload.name());
        }
        return new AccountReads(this::forEach);
    }

    /** Gives each row in the file's order, with only its account read. */
    public void forEachUnread(Consumer<Unread> each) {
        Map<AccountColumns, Integer> places = new HashMap<>();
        walk((row, columns) -> each.accept(new Unread(
                AccountCells.unmarked(row.cell(
                        columns.of(AccountColumns.Content.ACCOUNT).get(0).index())),
                places.computeIfAbsent(columns, added -> {
                    headings.add(added);
                    return headings.size() - 1;
                }),
                row)));
    }

    /** Gathers some of the rows that {@link #forEachUnread} gave. */
    public AccountReads gather(List<Unread> rows) {
        return new AccountReads(each -> rows.forEach(
                unread -> each.accept(new AccountRow(upload, unread.row(), headings.get(unread.headings()), cells))));
    }

    /** Each row goes by the last headings above it on its own sheet. Says whether there were any headings. */
    private boolean walk(BiConsumer<Row, AccountColumns> each) {
        Map<Integer, AccountColumns> sheets = new HashMap<>();
        Rows.read(upload, row -> {
            AccountColumns columns = sheets.get(row.sheet());
            if (AccountColumns.areHeadedBy(row)) {
                sheets.put(row.sheet(), new AccountColumns(upload, row, periodInputs, accountInputs));
            } else if (columns != null && !Header.aside(row)) {
                each.accept(row, columns);
            } else if (columns == null
                    && row.cells().stream().filter(Stamps::hasDate).count() > 1
                    && row.cells().stream().anyMatch(Numbers::isNumber)) {
                throw new Refusal(
                        Refusal.Kind.INVALID,
                        List.of(AccountColumns.fault(
                                upload,
                                row,
                                "This row has no headings above it. They need account, from, to and delivered_kwh.")));
            }
        });
        return !sheets.isEmpty();
    }
}
