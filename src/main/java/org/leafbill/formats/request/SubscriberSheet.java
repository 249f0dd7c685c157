package org.leafbill.formats.request;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafbill.billing.assessment.Subscriber;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.billing.request.AccountReader;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.SubscriberColumns.SubscriberColumn;
import org.leafbill.formats.table.Header;
import org.leafbill.formats.table.Row;
import org.leafbill.formats.table.Rows;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.declared.Declarations;

/** A host's allocation form as a CSV file or a workbook, with a row for each subscriber and date. */
public final class SubscriberSheet {
    private static final String FIELD = "subscribers";
    private static final Pattern IN_ROW = Pattern.compile("/" + FIELD + "/(\\d+)(?:/attributes)?(?:/(.*))?");

    private final Upload upload;
    private final Node.Fields request;
    private final AccountDetails host;
    private final Declarations declared;
    private final List<Listed> rows = new ArrayList<>();
    private final List<Node> items = new ArrayList<>();

    private record Listed(Row row, List<SubscriberColumn> columns) {}

    private SubscriberSheet(Upload upload, Node.Fields request, AccountDetails host, Declarations declared) {
        this.upload = upload;
        this.request = request;
        this.host = host;
        this.declared = declared;
    }

    /**
     * Reads the sheet that goes with a request, or throws a {@link Refusal} that names each row and column at fault.
     *
     * @param request any document whose {@code account} is the host's. Its utility's leaves declare the further columns
     * @param options its date order and decimal mark are used
     */
    public static SubscriberSheet of(Upload upload, ReadOptions options, Node request, Catalog catalog) {
        Faults faults = new Faults();
        AccountDetails host = AccountReader.read(Field.root(request, faults).get("account"), catalog);
        if (host == null || !(request instanceof Node.Fields fields)) {
            throw faults.refusal();
        }
        SubscriberSheet sheet =
                new SubscriberSheet(upload, fields, host, catalog.sets().declaredBy(host.utility()));
        sheet.gather();
        sheet.read(new SubscriberCells(upload, options));
        return sheet;
    }

    /** Works on the request with the rows as its {@code subscribers}. A fault in one is placed in the sheet. */
    public <T> T asSubscribers(Function<Node, T> work) {
        if (request.fields().containsKey(FIELD)) {
            throw Refusal.invalid(
                    "/" + FIELD, "The subscribers are given here and in " + upload.name() + ". Give them once.");
        }
        try {
            return work.apply(request.with(FIELD, new Node.Items(items, 0)));
        } catch (Refusal refusal) {
            throw refusal.retold(this::locate);
        }
    }

    /**
     * The request with the rows in its {@code remote.satellites}: each one's share or dated shares, the day it left, its
     * class and its inputs. An account that the request does not list is added.
     */
    public Node.Fields asSatellites() {
        return asSubscribers(listed -> {
            Faults faults = new Faults();
            List<List<Subscriber>> accounts =
                    Subscriber.byAccount(Field.root(listed, faults).get(FIELD), host, declared);
            Node.Fields filled = SatellitesFill.into(request, accounts, faults);
            faults.refuseIfAny();
            return filled;
        });
    }

    /** Each row goes by the last headings above it on its own sheet. */
    private void gather() {
        Map<Integer, List<SubscriberColumn>> sheets = new HashMap<>();
        Rows.read(upload, row -> {
            List<SubscriberColumn> columns = sheets.get(row.sheet());
            if (SubscriberColumns.areHeadedBy(row)) {
                sheets.put(row.sheet(), SubscriberColumns.of(upload, row, declared));
            } else if (columns != null && !Header.aside(row)) {
                if (rows.size() == Limits.SATELLITES) {
                    throw Refusal.tooLarge("", "rows of subscribers", Limits.SATELLITES)
                            .inFile(upload.name());
                }
                rows.add(new Listed(row, columns));
            }
        });
        if (rows.isEmpty()) {
            throw upload.refusal(
                    0,
                    sheets.isEmpty()
                            ? "No row of headings was found. It needs account and share."
                            : "There are no rows under the headings.");
        }
    }

    private void read(SubscriberCells cells) {
        rows.forEach(each -> each.columns().forEach(column -> cells.see(each.row(), column)));
        Faults faults = new Faults();
        for (Listed each : rows) {
            Row row = each.row();
            Node.Fields item = Node.Fields.empty().with("row", RequestParts.number(BigDecimal.valueOf(row.line())));
            Node.Fields attributes = Node.Fields.empty();
            for (SubscriberColumn column : each.columns()) {
                try {
                    Node value = row.cell(column.index()).isEmpty() ? null : cells.read(row, column);
                    item = column.standard() == null ? item : item.with(column.field(), value);
                    attributes = column.standard() == null ? attributes.with(column.field(), value) : attributes;
                } catch (Refusal refusal) {
                    faults.add(AccountColumns.fault(
                            upload,
                            row,
                            column.inWords() + ": " + refusal.faults().get(0).detail()));
                }
            }
            items.add(item.with("attributes", attributes));
        }
        faults.refuseIfAny();
    }

    private Fault locate(Fault fault) {
        Matcher place = IN_ROW.matcher(fault.pointer());
        if (!place.matches()) {
            return fault;
        }
        Listed listed = rows.get(Integer.parseInt(place.group(1)));
        return AccountColumns.fault(
                upload,
                listed.row(),
                listed.columns().stream()
                                .filter(column -> column.field().equals(place.group(2)))
                                .map(column -> column.inWords() + ": ")
                                .findFirst()
                                .orElse("")
                        + fault.detail());
    }
}
