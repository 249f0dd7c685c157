package org.leafbill.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Conversion;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.TermsReader;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.usage.Period;

/** An audit's request with the {@code changes} of its terms, each of them the whole terms from a date. */
final class TermsOverTime {
    private static final int MOST_CHANGES = 600;
    private static final String PERIODS = "/periods/";

    private final Node.Fields first;
    private final NavigableMap<LocalDate, Field> changes = new TreeMap<>();

    TermsOverTime(Node request) {
        if (!(request instanceof Node.Fields terms)) {
            throw Refusal.invalid("", "The request must be an object with an account and its rates.");
        }
        Field root = Field.root(terms, new Faults());
        requireAuditable(root);
        for (Field change : root.get("changes").items(MOST_CHANGES)) {
            LocalDate from = change.object(Stream.concat(TermsReader.TERMS.stream(), Stream.of("from", "conversion"))
                            .toArray(String[]::new))
                    ? change.get("from").required().date()
                    : null;
            requireAuditable(change);
            Conversion.read(change.get("conversion"));
            if (from != null && changes.put(from, change) != null) {
                change.get("from").fault("Another change has this date.");
            }
        }
        root.faults().refuseIfAny();
        first = terms.with("changes", null).with("whyNot", null);
    }

    /** The terms from the start. */
    Node.Fields first() {
        return first;
    }

    /**
     * Each row's period with the terms that govern it, and the credit that it opens with when every bill is right.
     *
     * @param opening if not null, takes the place of the request's own
     * @param right is given the right bill of each row
     */
    List<Trial> trials(
            Calculator calculator, List<BilledFile.Billed> rows, @Nullable Carried opening, List<Bill> right) {
        List<Trial> trials = new ArrayList<>();
        Carried credit = opening;
        for (int start = 0, end; start < rows.size(); start = end) {
            LocalDate from = rows.get(start).from();
            LocalDate next = changes.higherKey(from);
            for (end = start + 1;
                    end < rows.size() && (next == null || rows.get(end).from().isBefore(next)); ) {
                end++;
            }
            Node periods = new Node.Items(
                    rows.subList(start, end).stream()
                            .map(BilledFile.Billed::period)
                            .toList(),
                    0);
            int at = start;
            try {
                Node.Fields terms = on(from).with("periods", periods);
                BillRequest request = calculator.read(credit == null ? terms : terms.with("opening", null));
                credit = credit == null ? request.opening() : credit;
                Field change = changes.get(from);
                List<Period> own = request.host().usage().periods();
                requireWhole(
                        own, next, start == 0 ? null : trials.get(start - 1).period());
                Trial opener = new Trial(
                        request, own.get(0), credit, change == null ? null : Conversion.read(change.get("conversion")));
                right.addAll(opener.billThrough(calculator, own));
                trials.add(opener);
                for (Period period : own.subList(1, own.size())) {
                    trials.add(new Trial(
                            request, period, right.get(trials.size() - 1).carried(), null));
                }
                credit = right.get(end - 1).carried();
            } catch (Refusal refusal) {
                throw new Refusal(
                        refusal.kind(),
                        refusal.faults().stream()
                                .map(fault -> placed(fault, from, at))
                                .toList());
            }
        }
        return trials;
    }

    private Node.Fields on(LocalDate day) {
        Map.Entry<LocalDate, Field> change = changes.floorEntry(day);
        if (change == null || !(change.getValue().node() instanceof Node.Fields terms)) {
            return first;
        }
        Node.Fields later = first;
        for (String name : TermsReader.TERMS) {
            later = later.with(name, terms.fields().get(name));
        }
        return later;
    }

    private static void requireWhole(List<Period> periods, @Nullable LocalDate next, @Nullable Period before) {
        Period last = periods.get(periods.size() - 1);
        if (before != null && !before.to().equals(periods.get(0).from())) {
            throw Refusal.invalid(PERIODS + "0/from", "The period before this one ends at " + before.toText() + ".");
        }
        if (next != null && last.endDay().isAfter(next)) {
            throw Refusal.invalid(last.pointer(), "The account's terms change on " + next + ", inside this period.");
        }
    }

    /** A fault of one stretch's request, pointed at its row or at its change. */
    private Fault placed(Fault fault, LocalDate from, int firstRow) {
        String pointer = fault.pointer();
        Map.Entry<LocalDate, Field> change = changes.floorEntry(from);
        if (pointer.matches("/periods/\\d+(/.*)?")) {
            String[] steps = pointer.substring(PERIODS.length()).split("/", 2);
            pointer = PERIODS + (firstRow + Integer.parseInt(steps[0])) + (steps.length > 1 ? "/" + steps[1] : "");
        } else if (change != null && !pointer.startsWith("/opening") && !pointer.startsWith("/rules")) {
            pointer = change.getValue().pointer() + pointer;
        }
        return new Fault(pointer, fault.detail(), fault.file(), fault.line());
    }

    private static void requireAuditable(Field terms) {
        if (terms.get("remote").present()) {
            terms.get("remote")
                    .fault("A host and its satellites cannot be audited. Their bills draw on one balance, so no row "
                            + "can be judged from the balance in the row before it.");
        }
        if (terms.get("periods").present()) {
            terms.get("periods").fault("The billed file gives the periods and their reads. Leave this out.");
        }
    }
}
