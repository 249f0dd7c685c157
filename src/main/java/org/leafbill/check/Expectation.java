package org.leafbill.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.billing.assessment.Assessment;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.CarriedReader;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.pricing.Component;
import org.leafbill.billing.pricing.Invoice;
import org.leafbill.exact.Words;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Spelling;

/** Sets an answer beside what a case expects of it. Only the figures that the case gives are compared. */
final class Expectation {
    private Expectation() {}

    /** Records each difference as a fault at the expected figure. */
    static void compare(Field expected, Bills answer) {
        List<Field> items = expected.items(Limits.BILLS);
        if (items.size() != answer.bills().size()) {
            expected.fault("It expects " + Words.count(items.size(), "bill") + ", but the request makes "
                    + answer.bills().size() + ".");
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            Field item = items.get(i);
            Bill bill = answer.bills().get(i);
            String which = "Bill " + (i + 1) + "'s ";
            if (!hasFigures(
                    item,
                    "amountDue",
                    "account",
                    "totalCharges",
                    "creditApplied",
                    "paidOut",
                    "carried",
                    "warnings",
                    "bank",
                    "lines",
                    "components")) {
                continue;
            }
            text(item.get("account"), which + "account", bill.account());
            dollars(item.get("totalCharges"), which + "totalCharges", bill.totalCharges());
            dollars(item.get("creditApplied"), which + "creditApplied", bill.creditApplied());
            dollars(item.get("amountDue"), which + "amountDue", bill.amountDue());
            dollars(
                    item.get("paidOut"),
                    which + "paidOut",
                    Objects.requireNonNullElse(bill.paidOut(), BigDecimal.ZERO));
            dollars(item.get("bank"), which + "bank", Objects.requireNonNullElse(bill.bank(), BigDecimal.ZERO));
            Map<String, BigDecimal> lines = Invoice.byCode(bill.lines());
            item.get("lines")
                    .entries()
                    .forEach((code, field) ->
                            dollars(field, which + "line " + code, lines.getOrDefault(code, BigDecimal.ZERO)));
            item.get("components")
                    .entries()
                    .forEach((code, field) -> dollars(
                            field,
                            which + "component " + code,
                            bill.components().stream()
                                    .filter(each -> each.code().equals(code))
                                    .map(Component::amount)
                                    .reduce(BigDecimal.ZERO, BigDecimal::add)));
            Carried carried = CarriedReader.read(item.get("carried"), null);
            if (item.get("carried").present() && !carried.sameBalances(bill.carried())) {
                differs(
                        item.get("carried"),
                        which + "carried credit",
                        bill.carried().inWords(),
                        carried.inWords());
            }
            warnings(item.get("warnings"), bill.warnings());
        }
    }

    static void compare(Field expected, Assessment answer) {
        if (hasFigures(expected, "customerCost", "eligible", "warnings", "results", "needs", "failures")) {
            List<String> failures = answer.failures().stream()
                    .map(each -> (each.row() == null ? "form" : "row " + each.row()) + ": " + each.clause())
                    .sorted()
                    .toList();
            List<String> failing = expected.get("failures").items(Limits.FAULTS).stream()
                    .map(Field::text)
                    .filter(Objects::nonNull)
                    .sorted()
                    .toList();
            if (expected.get("failures").present() && !failures.equals(failing)) {
                differs(expected.get("failures"), "What fails", failures.toString(), failing.toString());
            }
            expected.get("results")
                    .entries()
                    .forEach((name, field) -> text(
                            field,
                            "The result " + name,
                            answer.results().stream()
                                    .filter(each -> each.name().equals(name))
                                    .map(Assessment.Conclusion::value)
                                    .findFirst()
                                    .orElse("none")));
            Set<String> needs = answer.needs().stream()
                    .map(Assessment.Need::pointer)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toCollection(TreeSet::new));
            Set<String> wanted = expected.get("needs").items(Limits.FAULTS).stream()
                    .map(Field::text)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toCollection(TreeSet::new));
            if (expected.get("needs").present() && !needs.equals(wanted)) {
                differs(expected.get("needs"), "What it needs", needs.toString(), wanted.toString());
            }
            dollars(expected.get("customerCost"), "customerCost", answer.customerCost());
            text(expected.get("eligible"), "eligible", answer.eligible());
            warnings(expected.get("warnings"), answer.warnings());
        }
    }

    private static boolean hasFigures(Field item, String... known) {
        if (item.object(known)
                && Stream.of(known).noneMatch(name -> item.get(name).present())) {
            item.fault("It expects nothing here. Give at least " + known[0] + ".");
        }
        return item.isObject();
    }

    private static void dollars(Field expected, String what, BigDecimal actual) {
        BigDecimal wanted = expected.decimal();
        if (wanted != null && wanted.compareTo(actual) != 0) {
            differs(expected, what, Words.dollars(actual), Words.dollars(wanted));
        }
    }

    private static void text(Field expected, String what, String actual) {
        String wanted = expected.text();
        if (wanted != null && !wanted.equals(actual)) {
            differs(expected, what, Spelling.quote(actual), Spelling.quote(wanted));
        }
    }

    private static void warnings(Field expected, List<Warning> actual) {
        for (Field item : expected.items(Limits.FAULTS)) {
            String code = item.text();
            if (code != null
                    && actual.stream().noneMatch(warning -> warning.code().equals(code))) {
                item.fault("It expects the warning " + Spelling.quote(code) + ", which was not given.");
            }
        }
    }

    private static void differs(Field expected, String what, String actual, String wanted) {
        expected.fault(what + " comes out as " + actual + ", but the case expects " + wanted + ".");
    }
}
