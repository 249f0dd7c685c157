package org.leafbill.formats.usage.tables;

import java.util.function.Consumer;
import org.leafbill.formats.table.Header;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.leafbill.formats.table.Row;
import org.leafbill.formats.table.Rows;
import org.leafbill.formats.table.Stamps;
import org.leafbill.formats.Upload;

/** SCE's layout: each day has a section for each direction, under its own header, and a time cell "start to end". */
final class SceSections {
    private static final Pattern HEADER = Pattern.compile("energy(delivered|received|consumption)timeperiod");
    private static final Pattern TO = Pattern.compile("(?i) ?\\W?to ");

    private final Upload upload;
    private String direction = "";

    private SceSections(Upload upload) {
        this.upload = upload;
    }

    static boolean heads(Header header) {
        return header.names().stream().anyMatch(name -> HEADER.matcher(name).matches());
    }

    static Layout layout(Upload upload) {
        return new Layout(
                Layout.Kind.SCE,
                List.of("", "kWh"),
                Map.of(Role.TIME, 0, Role.USAGE, 1, Role.QUALITY, 2, Role.END, 3, Role.DIRECTION, 4),
                each -> {
                    SceSections sections = new SceSections(upload);
                    Rows.read(upload, row -> sections.take(row, each));
                });
    }

    private void take(Row row, Consumer<Row> each) {
        int first = row.cell(0).isEmpty() ? 1 : 0;
        String period = row.cell(first);
        String[] times = TO.split(period, -1);
        boolean reading = !period.isEmpty() && Character.isDigit(period.charAt(0));
        if (!direction.isEmpty() && times.length == 2 && (reading || Stamps.hasDate(times[0]))) {
            List<String> cells = List.of(times[0], row.cell(first + 1), row.cell(first + 2), times[1], direction);
            each.accept(new Row(row.sheet(), row.line(), cells, row.semicolons()));
        } else if (!direction.isEmpty() && reading) {
            throw upload.refusal(row.line(), "The time period must be a start, the word \"to\" and an end.");
        } else if (Header.normal(period).endsWith("timeperiod")) {
            if (!heads(new Header(row))) {
                throw upload.refusal(row.line(), "This section is of neither delivered nor received energy.");
            }
            direction = Header.normal(period).contains("received") ? "received" : "delivered";
        }
    }
}
