package org.leafbill.revise;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.pricing.Component;
import org.leafbill.billing.pricing.Invoice;
import org.leafbill.input.Documents;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/** Adds a calculated request to a {@code cases.yaml}. */
public final class CaseText {
    private CaseText() {}

    /** The file with one more case, which expects these bills and says that its figures were calculated. */
    public static String appended(String cases, String name, String why, Node.Fields request, Bills bills) {
        List<Field> before = cases(cases);
        if (before.stream().anyMatch(each -> each.get("name").is(name))) {
            throw Refusal.invalid("case-name", "The draft already has a case of this name.");
        }
        if (Field.root(new Node.Scalar(name, true, 0), new Faults()).name() == null) {
            throw Refusal.invalid("case-name", "Give one line of up to " + Limits.NAME_LENGTH + " characters.");
        }
        String origin = "The expected figures were calculated under "
                + bills.bills().get(0).leaf() + ", not worked out from the leaf.";
        StringBuilder added = new StringBuilder(
                "\n  - name: " + flow(name) + "\n    why: " + flow((why + " " + origin).strip()) + "\n    request:\n");
        request.with("rules", null)
                .fields()
                .forEach((field, value) -> added.append("      " + field + ": " + flow(value) + "\n"));
        added.append("    expect:\n");
        for (Bill bill : bills.bills()) {
            Map<String, Object> expected = new LinkedHashMap<>();
            expected.put("account", bill.account());
            expected.put("creditApplied", bill.creditApplied());
            expected.put("amountDue", bill.amountDue());
            Optional.ofNullable(bill.paidOut()).ifPresent(paid -> expected.put("paidOut", paid));
            Optional.ofNullable(bill.bank()).ifPresent(bank -> expected.put("bank", bank));
            expected.put("lines", Invoice.byCode(bill.lines()));
            if (!bill.components().isEmpty()) {
                expected.put(
                        "components",
                        bill.components().stream()
                                .collect(Collectors.toMap(
                                        Component::code, Component::amount, BigDecimal::add, LinkedHashMap::new)));
            }
            expected.put("carried", Carried.of(bill.carried().balances(), null));
            added.append("      - ").append(flow(expected)).append('\n');
        }
        String after = cases.stripTrailing() + "\n" + added;
        if (cases(after).size() != before.size() + 1) {
            throw unusual();
        }
        return after;
    }

    /** JSON is YAML too, once whatever is not plain ASCII is escaped. */
    static String flow(Object value) {
        try {
            return Json.mapper()
                    .writer(new DefaultPrettyPrinter()
                            .withObjectIndenter(DefaultPrettyPrinter.FixedSpaceIndenter.instance))
                    .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .writeValueAsString(value)
                    .replace("\u007f", "\\u007f");
        } catch (JsonProcessingException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static List<Field> cases(String text) {
        try {
            return Field.root(Documents.read(text, Documents.Syntax.YAML), new Faults())
                    .get("cases")
                    .items(Integer.MAX_VALUE);
        } catch (Refusal unreadable) {
            throw unusual();
        }
    }

    private static Refusal unusual() {
        return Refusal.invalid(
                "case-draft",
                "A case can be added only to a cases.yaml that can be read and that ends with its list of cases, "
                        + "indented by two spaces.");
    }
}
