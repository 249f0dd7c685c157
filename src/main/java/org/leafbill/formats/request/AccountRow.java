package org.leafbill.formats.request;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.AccountColumns.AccountColumn;
import org.leafbill.formats.request.AccountColumns.Content;
import org.leafbill.formats.table.Row;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/** One row of a sheet of account-months: one account's reads for one period. An empty cell gives no field. */
public final class AccountRow {
    private static final Set<Content> REQUIRED = Set.of(Content.ACCOUNT, Content.FROM, Content.TO);

    private final Upload upload;
    private final AccountColumns columns;
    private final Row place;
    private final String account;
    private final List<Fault> faults = new ArrayList<>();
    private final Node.Fields period;
    private final Node.Fields accountFields;

    AccountRow(Upload upload, Row row, AccountColumns columns, AccountCells cells) {
        this.upload = upload;
        this.columns = columns;
        this.place = new Row(row.sheet(), row.line(), List.of(), false);
        this.account = AccountCells.unmarked(
                row.cell(columns.of(Content.ACCOUNT).get(0).index()));
        Map<AccountColumn, Node.Scalar> values = values(row, cells);
        this.period = fields(values, Content::isOfPeriod);
        this.accountFields = fields(values, content -> !content.isOfPeriod() && content != Content.ACCOUNT);
        if (columns.of(Content.DELIVERED).stream()
                .allMatch(column -> row.cell(column.index()).isEmpty())) {
            faults.add(fault(columns.of(Content.DELIVERED).get(0), "This is empty. Write 0 for none."));
        }
        if (faults.isEmpty() && !bound("to").isAfter(bound("from"))) {
            faults.add(fault(columns.of(Content.TO).get(0), "The period must end after it starts."));
        }
    }

    /** The account's id, or "" if the row gives none. */
    public String account() {
        return account;
    }

    /** The sheet, counted from 1. */
    public int sheet() {
        return place.sheet();
    }

    /** The number of the row on its sheet, or of the line in a CSV file. */
    public int row() {
        return place.line();
    }

    /** An item of a request's {@code periods}. It is incomplete if the row has faults. */
    public Node.Fields period() {
        return period;
    }

    /** The fields of a request's {@code account} that the row gives, other than {@code id}. */
    public Node.Fields accountFields() {
        return accountFields;
    }

    /** Everything that is wrong with the row, each with its file and row. */
    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    /** A bound of a row that has no faults. */
    Instant bound(String name) {
        Node.Scalar value = (Node.Scalar) Objects.requireNonNull(period.fields().get(name));
        return Objects.requireNonNull(Dates.moment(Objects.requireNonNull(value.text())));
    }

    /** A fault on this row, which names the column if one fills that pointer into the period or the account. */
    Fault fault(String pointer, String detail) {
        return columns.all().stream()
                .filter(column -> column.pointer().equals(pointer))
                .findFirst()
                .map(column -> fault(column, detail))
                .orElseGet(() -> AccountColumns.fault(
                        upload, place, (pointer.isEmpty() ? "" : pointer.substring(1) + ": ") + detail));
    }

    /** How another row's fault refers to this one. */
    String inWords(AccountRow from) {
        return "row " + row() + (sheet() == from.sheet() ? "" : " of sheet " + sheet());
    }

    private Fault fault(AccountColumn column, String detail) {
        return AccountColumns.fault(upload, place, column.inWords() + ": " + detail);
    }

    private Map<AccountColumn, Node.Scalar> values(Row row, AccountCells cells) {
        Map<AccountColumn, Node.Scalar> values = new LinkedHashMap<>();
        List<String> unread = new ArrayList<>(row.cells());
        for (AccountColumn column : columns.all()) {
            if (!row.cell(column.index()).isEmpty()) {
                unread.set(column.index(), "");
                try {
                    values.put(column, cells.read(row, column));
                } catch (Refusal refusal) {
                    faults.add(fault(column, refusal.faults().get(0).detail()));
                }
            } else if (REQUIRED.contains(column.content())) {
                faults.add(fault(column, "This is empty, and every row needs it."));
            }
        }
        // What stands before the first heading is a margin, or the rows' numbers.
        for (int index = columns.all().get(0).index(); index < unread.size(); index++) {
            if (!unread.get(index).isEmpty()) {
                faults.add(fault(
                        "",
                        "Column " + (index + 1) + " has a value but no heading. If a comma has split a number in two,"
                                + " put the number in quotes."));
                break;
            }
        }
        return values;
    }

    private Node.Fields fields(Map<AccountColumn, Node.Scalar> values, Predicate<Content> wanted) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (Content content : Content.values()) {
            Node value = wanted.test(content) ? field(content, values) : null;
            if (value != null) {
                fields.put(content.field(), value);
            }
        }
        return new Node.Fields(fields, List.of(), place.line());
    }

    /** Accounts on several rates may share a sheet, so each row may fill a total or its time periods. */
    private @Nullable Node field(Content content, Map<AccountColumn, Node.Scalar> values) {
        Map<String, Node> parts = new LinkedHashMap<>();
        Map.Entry<AccountColumn, Node.Scalar> whole = null;
        for (Map.Entry<AccountColumn, Node.Scalar> value : values.entrySet()) {
            String part = value.getKey().part();
            if (value.getKey().content() == content) {
                if (part == null) {
                    whole = value;
                } else {
                    parts.put(part, value.getValue());
                }
            }
        }
        if (parts.isEmpty()) {
            return whole == null ? null : whole.getValue();
        }
        if (whole != null && content == Content.DEMAND) {
            faults.add(fault(whole.getKey(), "The row also gives demand by time period. Give one or the other."));
        } else if (whole != null && faults.isEmpty()) {
            BigDecimal sum = parts.values().stream().map(AccountRow::number).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (sum.compareTo(number(whole.getValue())) != 0) {
                faults.add(
                        fault(whole.getKey(), "The row's time periods add up to " + sum.toPlainString() + " instead."));
            }
        }
        return new Node.Fields(parts, List.of(), place.line());
    }

    private static BigDecimal number(Node value) {
        return new BigDecimal(Objects.requireNonNull(((Node.Scalar) value).text()));
    }
}
