package org.leafbill.study;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.portfolio.Portfolio;

/** Bills a portfolio, writing one line for each request. Its memory does not grow with the portfolio. */
public final class Batch {
    /** An answer with more bills is written straight out, and never held as text. */
    private static final int MOST_BILLS_AS_TEXT = 200;

    private static final int MOST_LISTED = 10;
    private static final int BYTES_A_BILL = 4096;

    private final List<BatchLine> firstRefused = new ArrayList<>();
    private long requests;
    private long refused;
    private long bills;
    private BigDecimal amountDue = BigDecimal.valueOf(0, 2);
    private BigDecimal paidOut = BigDecimal.valueOf(0, 2);

    /** The totals of a run. They leave out the requests that were refused, the first few of which are given. */
    public record Summary(
            long requests,
            long refused,
            long bills,
            BigDecimal amountDue,
            BigDecimal paidOut,
            List<BatchLine> firstRefused) {}

    /** A line's share of the totals, and how to write it. */
    private record Worked(Summary totals, Portfolio.Sink<OutputStream> text) {}

    private Batch() {}

    public static Summary run(
            Calculator calculator, Portfolio portfolio, boolean explain, OutputStream out, LongConsumer progress)
            throws IOException {
        Batch batch = new Batch();
        portfolio.run(
                request -> work(BatchLine.of(request, calculator), explain),
                worked -> {
                    worked.text().accept(out);
                    batch.add(worked.totals());
                },
                progress);
        return new Summary(
                batch.requests, batch.refused, batch.bills, batch.amountDue, batch.paidOut, batch.firstRefused);
    }

    private static Worked work(BatchLine line, boolean explain) {
        Bills bills = new Bills(Objects.requireNonNullElse(line.bills(), List.of()));
        int count = bills.bills().size();
        Summary totals = new Summary(
                1,
                count == 0 ? 1 : 0,
                count,
                bills.amountDue(),
                bills.paidOut(),
                count == 0 ? List.of(line) : List.of());
        if (count > MOST_BILLS_AS_TEXT) {
            return new Worked(totals, out -> line.write(out, explain));
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream(count * BYTES_A_BILL);
        try {
            line.write(text, explain);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Worked(totals, text::writeTo);
    }

    private void add(Summary line) {
        requests += line.requests();
        refused += line.refused();
        bills += line.bills();
        amountDue = amountDue.add(line.amountDue());
        paidOut = paidOut.add(line.paidOut());
        if (firstRefused.size() < MOST_LISTED) {
            firstRefused.addAll(line.firstRefused());
        }
    }
}
