package org.leafbill.portfolio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.AccountReads;
import org.leafbill.formats.request.AccountRows;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Texts;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.declared.Declaration;

/** Makes one bill request of each account in a spreadsheet of account-months, in order of id. */
final class SheetAccounts implements Closeable {
    private static final int MOST_ROWS_AN_ACCOUNT = 10_000;

    /** About what a period takes as JSON. */
    private static final int BYTES_A_ROW = 100;

    private static final int SAMPLE = 1 << 16;
    private static final Pattern BINARY_WORKBOOK = Pattern.compile("PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0");
    private static final Pattern JSON_LINE = Pattern.compile("(?m)^[\\xEF\\xBB\\xBF\\xFE\\xFF \\t]*+(\\{|\\[\\s*\\{)");
    private static final Pattern SEPARATOR = Pattern.compile("\\S[,;\\t|]");

    private final Portfolio portfolio;
    private final Scratch copy;
    private final RowSorter sorted = new RowSorter();
    private long bytes;
    private long rowsDone;

    SheetAccounts(Portfolio portfolio) throws IOException {
        this.portfolio = portfolio;
        this.copy = new Scratch();
    }

    /** Whether the bytes are a workbook, or separated text with no line of JSON. The stream is left at its start. */
    static boolean isOne(BufferedInputStream in) throws IOException {
        in.mark(SAMPLE);
        String start = new String(in.readNBytes(SAMPLE), StandardCharsets.ISO_8859_1);
        in.reset();
        String text = start.replace("\0", "");
        return BINARY_WORKBOOK.matcher(start).lookingAt()
                || (!JSON_LINE.matcher(text).find() && SEPARATOR.matcher(text).find());
    }

    /** Reads and sorts the whole sheet, which may have a column for any input that a leaf in the catalog declares. */
    InOrder.Source open(InputStream in, Catalog catalog) throws IOException {
        bytes = Texts.limited(in, Upload.LARGEST).transferTo(copy.out());
        AccountRows sheet = AccountRows.of(
                new Upload(portfolio.name(), copy::in),
                portfolio.reading(),
                inputs(catalog, true),
                inputs(catalog, false));
        sheet.forEachUnread(sorted::add);
        sorted.finish();
        return () -> next(sheet);
    }

    private InOrder.@Nullable Item next(AccountRows sheet) {
        AccountRows.Unread first = sorted.peek();
        if (first == null) {
            return null;
        }
        String id = first.account();
        List<AccountRows.Unread> rows = new ArrayList<>();
        long count = 0;
        // Rows that name no account have nothing to do with each other.
        for (AccountRows.Unread row = first;
                row != null && row.account().equals(id) && (count == 0 || !id.isEmpty());
                row = sorted.peek()) {
            sorted.advance();
            count++;
            if (count <= MOST_ROWS_AN_ACCOUNT) {
                rows.add(row);
            }
        }
        rowsDone += count;
        AccountReads reads = sheet.gather(rows);
        boolean tooMany = count > MOST_ROWS_AN_ACCOUNT;
        Portfolio.Request request = new Portfolio.Request(
                first.row().line(),
                () -> {
                    if (tooMany) {
                        throw Refusal.tooLarge("", "rows for one account", MOST_ROWS_AN_ACCOUNT);
                    }
                    return portfolio.shared().applyTo(document(id, reads));
                },
                new Portfolio.Origin(portfolio.name(), id, fault -> reads.locate(id, fault)));
        return new InOrder.Item(request, rows.size() * BYTES_A_ROW, bytes * rowsDone / sheet.count());
    }

    private static Node document(String id, AccountReads reads) {
        List<Fault> faults = reads.refused().get(id);
        if (faults != null) {
            throw new Refusal(Refusal.Kind.INVALID, faults);
        }
        return Node.Fields.empty()
                .with("account", reads.accountFields(id).with("id", new Node.Scalar(id, true, 0)))
                .with(
                        "periods",
                        Field.root(reads.request(), new Faults())
                                .get("reads")
                                .items(1)
                                .get(0)
                                .get("periods")
                                .node());
    }

    private static List<String> inputs(Catalog catalog, boolean ofPeriod) {
        return catalog.utilities().stream()
                .flatMap(utility -> catalog.sets().declaredBy(utility).inputs().entrySet().stream())
                .filter(input -> (input.getValue().of() == Declaration.Owner.PERIOD) == ofPeriod)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    @Override
    public void close() throws IOException {
        try {
            sorted.close();
        } finally {
            copy.close();
        }
    }
}
