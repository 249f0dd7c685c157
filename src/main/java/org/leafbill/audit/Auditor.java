package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.RequestReader;
import org.leafbill.billing.request.Workload;
import org.leafbill.formats.Upload;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.rates.RateSchedule;

/** Recomputes what a utility billed, and looks for the cause of each difference. */
public final class Auditor {
    /** How far an amount or a balance, in dollars or kWh, may be from the recomputed one and still agree. */
    public record Options(BigDecimal tolerance) {
        public static final Options USUAL = new Options(new BigDecimal("0.01"));

        /** Reads a tolerance as a user wrote it; null or blank gives the usual one. */
        public static Options of(@Nullable String tolerance) {
            if (tolerance == null || tolerance.isBlank()) {
                return USUAL;
            }
            if (!tolerance.strip().matches("\\d{1,9}|\\d{0,9}\\.\\d{1,9}")) {
                throw Refusal.invalid(
                        "/tolerance", "The tolerance must be a number that is zero or more, such as 0.01.");
            }
            return new Options(new BigDecimal(tolerance.strip()));
        }
    }

    private Auditor() {}

    /** Audits the rows of {@code billed} against a bill request that has no periods, or throws a {@link Refusal}. */
    public static Audit audit(Calculator calculator, Node request, Upload billed, Options options) {
        Node.Fields terms = terms(request);
        BilledFile file = new BilledFile(billed, rates(calculator, terms));
        BillRequest read;
        Bills right;
        try {
            read = calculator.read(terms.with("periods", file.periods()).with("whyNot", null));
            right = calculator.bill(read);
        } catch (Refusal refusal) {
            throw file.locate(refusal);
        }
        right.bills().forEach(bill -> file.requireColumnsFor(bill.carried()));
        Inquiry inquiry = new Inquiry(calculator, read, billed, options.tolerance());
        for (int i = 0; i < file.rows().size(); i++) {
            inquiry.judge(
                    file.rows().get(i),
                    read.host().usage().periods().get(i),
                    right.bills().get(i));
        }
        List<Audit.AuditedPeriod> periods = List.copyOf(inquiry.judged());
        Audit.AuditedPeriod last = periods.get(periods.size() - 1);
        BigDecimal total =
                periods.stream().map(period -> period.billed().amount()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Audit(
                read.host().account().id(),
                options.tolerance(),
                (int) periods.stream()
                        .filter(period -> period.status() != Audit.Status.AGREES)
                        .count(),
                periods,
                new Audit.Totals(
                        total,
                        right.amountDue(),
                        total.subtract(right.amountDue()),
                        last.billed().closing(),
                        last.recomputed().closing()),
                file.ignoredColumns(),
                right.bills().stream()
                        .flatMap(bill -> bill.warnings().stream())
                        .distinct()
                        .toList());
    }

    private static Node.Fields terms(Node request) {
        if (!(request instanceof Node.Fields terms)) {
            throw Refusal.invalid("", "The request must be an object with an account and its rates.");
        }
        Faults faults = new Faults();
        Field root = Field.root(terms, faults);
        if (root.get("remote").present()) {
            root.get("remote")
                    .fault("A host and its satellites cannot be audited. Their bills draw on one balance, so no row "
                            + "can be judged from the balance in the row before it.");
        }
        if (root.get("periods").present()) {
            root.get("periods").fault("The billed file gives the periods and their reads. Leave this out.");
        }
        faults.refuseIfAny();
        return terms;
    }

    /** The rates come first, because the file's headings name their time periods. */
    private static RateSchedule rates(Calculator calculator, Node.Fields terms) {
        Faults faults = new Faults();
        BillRequest read = RequestReader.read(
                terms.with("periods", new Node.Items(List.of(), 0)),
                calculator.catalog(),
                null,
                Workload.UNWATCHED,
                faults);
        if (read == null) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    faults.list().stream()
                            .filter(fault -> !fault.pointer().equals("/periods"))
                            .toList());
        }
        return read.host().rates();
    }
}
