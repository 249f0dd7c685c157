package org.leafbill.formats.usage.tables;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.leafbill.formats.table.Months;
import org.leafbill.formats.table.Row;

/** Rows that each name a calendar month. */
record MonthTiming(Reading reading) implements Timing {
    @Override
    public void see(Row row) {
        // A month is read without regard to the other rows.
    }

    @Override
    public void settle(Consumer<Consumer<Row>> rows) {
        reading.note().accept("Each read is taken to cover its calendar month.");
    }

    @Override
    public Span span(Row row) {
        LocalDate first =
                Months.read(reading.upload(), row.line(), reading.layout().cell(row, Role.MONTH));
        long from = first.atStartOfDay(reading.zone()).toEpochSecond();
        return new Span(from, first.plusMonths(1).atStartOfDay(reading.zone()).toEpochSecond() - from);
    }
}
