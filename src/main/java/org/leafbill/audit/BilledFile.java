package org.leafbill.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.audit.Columns.Column;
import org.leafbill.audit.Columns.Meaning;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Numbers;
import org.leafbill.formats.table.Row;
import org.leafbill.formats.table.Stamps;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.rates.RateSchedule;

/** What a utility billed: a row for each period, oldest first. */
final class BilledFile {
    private static final int MOST_ROWS = 600;
    private static final Pattern IN_PERIOD = Pattern.compile("/periods/(\\d+)(?:/([^/]+))?(?:/(.+))?");
    private static final List<Meaning> READS = List.of(Meaning.DELIVERED, Meaning.RECEIVED, Meaning.DEMAND);

    /** A row: its period as a request would give it, and what was billed for it. */
    record Billed(int row, LocalDate from, Node period, Audit.Figures figures) {}

    private final Upload file;
    private final Columns columns;
    private final Numbers numbers;
    private final Stamps dates;
    private final Faults faults = new Faults();
    private final List<Billed> rows = new ArrayList<>();

    BilledFile(Upload file, RateSchedule rates) {
        this.file = file;
        this.columns = new Columns(file, rates);
        this.numbers = new Numbers(file, null);
        this.dates = new Stamps(file, null).usually("mdy");
        List<Row> written = new ArrayList<>();
        columns.header().rows(file, row -> {
            if (written.size() == MOST_ROWS) {
                throw Refusal.tooLarge("", "periods in one audit", MOST_ROWS).inFile(file.name());
            }
            written.add(row);
            see(row);
        });
        if (written.isEmpty()) {
            throw columns.refusal("There are no rows under the headings.");
        }
        for (Row row : written) {
            read(row, written.get(0));
        }
        faults.refuseIfAny();
        rows.sort(Comparator.comparing(Billed::from));
    }

    List<Billed> rows() {
        return rows;
    }

    List<String> ignoredColumns() {
        return columns.ignored();
    }

    /** Refuses if the account keeps a balance for which the file has no column. */
    void requireColumnsFor(Carried credit) {
        for (Pocket pocket : credit.balances().keySet()) {
            if (columns.balances().stream().noneMatch(column -> pocket.equals(column.pocket()))) {
                String heading = pocket.key().replace("kwh.all", "kWh").replace("kwh.", "kWh ");
                throw columns.refusal("This account carries credit for which there is no column. Add one headed "
                        + Spelling.quote("Closing balance " + heading) + ".");
            }
        }
    }

    /** The refusal, with each fault in a period pointed at its row and column. */
    Refusal locate(Refusal refusal) {
        return new Refusal(
                refusal.kind(), refusal.faults().stream().map(this::locate).toList());
    }

    private Fault locate(Fault fault) {
        Matcher place = IN_PERIOD.matcher(fault.pointer());
        if (!place.matches()) {
            return fault;
        }
        String lead = Stream.of(Meaning.values())
                .filter(meaning -> meaning.field().equals(place.group(2)))
                .findFirst()
                .map(meaning -> columns.of(meaning).stream()
                        .filter(column ->
                                place.group(3) == null || place.group(3).equals(column.timePeriod()))
                        .findFirst()
                        .map(column -> column.inWords() + ": ")
                        .orElse("There is no column headed "
                                + Spelling.quote(meaning.field() + (place.group(3) == null ? "" : " " + place.group(3)))
                                + ". "))
                .orElse("");
        return Fault.in(file.name(), rows.get(Integer.parseInt(place.group(1))).row(), lead + fault.detail());
    }

    private void see(Row row) {
        for (Meaning meaning : Meaning.values()) {
            for (Column column : columns.of(meaning)) {
                switch (meaning) {
                    case FROM -> dates.see(row.cell(column.index()));
                    case TO, BILLED_ON -> dates.seeOrderOf(row.cell(column.index()));
                    case ACCOUNT -> {}
                    default -> numbers.see(row, column.index());
                }
            }
        }
    }

    private void read(Row row, Row first) {
        int before = faults.count();
        for (Column column : columns.of(Meaning.ACCOUNT)) {
            if (!row.cell(column.index()).equals(first.cell(column.index()))) {
                fault(row, column, "This is not the first row's account. Audit one account at a time.");
            }
        }
        Node.Fields period = Node.Fields.empty();
        LocalDate from = LocalDate.MIN;
        for (Meaning meaning : List.of(Meaning.FROM, Meaning.TO, Meaning.BILLED_ON)) {
            for (Column column : columns.of(meaning)) {
                LocalDate date = date(row, column);
                period = period.with(meaning.field(), new Node.Scalar(date.toString(), true, 0));
                from = meaning == Meaning.FROM ? date : from;
            }
        }
        for (Meaning meaning : READS) {
            period = period.with(meaning.field(), reads(row, meaning));
        }
        Map<Pocket, BigDecimal> closing = new LinkedHashMap<>();
        for (Column column : columns.balances()) {
            Pocket pocket = Objects.requireNonNull(column.pocket());
            BigDecimal balance = rounded(row, column, Pocket.decimals(pocket.unit()));
            if (balance.signum() < 0) {
                fault(row, column, "Write the credit left as a positive number.");
            }
            closing.put(pocket, balance);
        }
        BigDecimal amount = rounded(row, columns.of(Meaning.AMOUNT).get(0), 2);
        if (faults.count() == before) {
            rows.add(new Billed(row.line(), from, period, new Audit.Figures(amount, Carried.of(closing, null))));
        }
    }

    private @Nullable Node reads(Row row, Meaning meaning) {
        Map<String, Node> byTimePeriod = new LinkedHashMap<>();
        for (Column column : columns.of(meaning)) {
            Node read = new Node.Scalar(number(row, column).toPlainString(), false, 0);
            if (column.timePeriod() == null) {
                return read;
            }
            byTimePeriod.put(column.timePeriod(), read);
        }
        return byTimePeriod.isEmpty() ? null : new Node.Fields(byTimePeriod, List.of(), 0);
    }

    /** A workbook's sums have stray digits far past the cent, so a figure is read to the decimals that bills keep. */
    private BigDecimal rounded(Row row, Column column, int decimals) {
        return number(row, column).setScale(decimals, RoundingMode.HALF_UP);
    }

    private BigDecimal number(Row row, Column column) {
        String text = row.cell(column.index());
        if (!Numbers.isNumber(text)) {
            fault(row, column, text.isEmpty() ? "This is empty. Write 0 for none." : "This is not a number.");
            return BigDecimal.ZERO;
        }
        Pocket pocket = column.pocket();
        boolean money = pocket == null ? column.meaning() == Meaning.AMOUNT : pocket.timePeriod() == null;
        List<String> units = money ? List.of("$", "usd") : List.of(column.meaning() == Meaning.DEMAND ? "kw" : "kwh");
        String unit = text.contains("$") ? "$" : Numbers.unit(text);
        if (!unit.isEmpty() && !units.contains(unit)) {
            fault(row, column, "This is written in another unit than the column's.");
        }
        try {
            return numbers.read(row, column.index());
        } catch (Refusal refusal) {
            fault(row, column, refusal.faults().get(0).detail());
            return BigDecimal.ZERO;
        }
    }

    private LocalDate date(Row row, Column column) {
        try {
            return dates.date(row.line(), row.cell(column.index()));
        } catch (Refusal refusal) {
            fault(row, column, refusal.faults().get(0).detail());
            return LocalDate.MIN;
        }
    }

    private void fault(Row row, Column column, String detail) {
        faults.add(Fault.in(file.name(), row.line(), column.inWords() + ": " + detail));
    }
}
