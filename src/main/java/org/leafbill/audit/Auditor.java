package org.leafbill.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.RequestReader;
import org.leafbill.billing.request.Workload;
import org.leafbill.formats.Upload;
import org.leafbill.input.Faults;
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
        return audit(calculator, request, billed, options, day -> null);
    }

    /** The same; {@code creditOn} may know the credit on the first row's day better than the request's {@code opening}. */
    public static Audit audit(
            Calculator calculator,
            Node request,
            Upload billed,
            Options options,
            Function<LocalDate, @Nullable Carried> creditOn) {
        TermsOverTime terms = new TermsOverTime(request);
        BilledFile file = new BilledFile(billed, rates(calculator, terms.first()));
        List<Bill> bills = new ArrayList<>();
        List<Trial> trials;
        try {
            trials = terms.trials(
                    calculator, file.rows(), creditOn.apply(file.rows().get(0).from()), bills);
        } catch (Refusal refusal) {
            throw file.locate(refusal);
        }
        Bills right = new Bills(bills);
        bills.forEach(bill -> file.requireColumnsFor(bill.carried()));
        Inquiry inquiry = new Inquiry(calculator, trials.get(0).opening(), billed, options.tolerance());
        for (int i = 0; i < file.rows().size(); i++) {
            inquiry.judge(file.rows().get(i), trials.get(i), bills.get(i));
        }
        List<Audit.AuditedPeriod> periods = List.copyOf(inquiry.judged());
        Audit.AuditedPeriod last = periods.get(periods.size() - 1);
        BigDecimal total =
                periods.stream().map(period -> period.billed().amount()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Audit(
                bills.get(0).account(),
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
