package org.leafbill.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Bank;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.RuleFault;
import org.leafbill.billing.explain.Rulebook;
import org.leafbill.billing.pricing.Metering;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.Customer;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.usage.Period;

/** Takes one request's bills in order, passing the credit from each to the next. */
final class BillRun {
    private final BillRequest request;
    private final Rulebook.Source rulebooks;
    private final Faults faults;
    private final NavigableMap<LocalDate, List<Due>> days = new TreeMap<>();
    private final Set<String> openSatellites = new LinkedHashSet<>();
    private final BillList bills = new BillList();
    private final Bank bank;
    private int remaining;
    private @Nullable Fault ruleFault;

    /** A bill that is yet to be worked out. */
    record Due(Customer customer, Metering metering, Period period) {}

    BillRun(BillRequest request, Rulebook.Source rulebooks, Faults faults) {
        this.request = request;
        this.rulebooks = rulebooks;
        this.faults = faults;
        LocalDate firstDay = null;
        for (Customer customer : request.customers()) {
            Metering metering = new Metering(customer);
            List<Period> periods = customer.usage().periods();
            for (Period period : periods) {
                days.computeIfAbsent(period.billedOn(), day -> new ArrayList<>())
                        .add(new Due(customer, metering, period));
                firstDay = firstDay == null ? period.firstDay() : firstDay;
                remaining++;
            }
        }
        request.customers().stream()
                .filter(this::isOpenSatellite)
                .forEach(open -> openSatellites.add(open.account().id()));
        bank = new Bank(request.opening(), firstDay == null ? LocalDate.EPOCH : firstDay.minusDays(1));
    }

    Bills run() {
        for (List<Due> day : days.values()) {
            for (Draft draft : inOrder(day)) {
                remaining--;
                if (faults.full() || (!attempt(draft, () -> finish(draft)) && !faults.any())) {
                    throw refusal();
                }
            }
        }
        if (faults.any() || ruleFault != null) {
            throw refusal();
        }
        return bills.finish();
    }

    /** A satellite with no bill here is closed only if its closing day comes before all of this request's bills. */
    private boolean isOpenSatellite(Customer customer) {
        LocalDate closedOn = customer.account().closedOn();
        return customer.satellite()
                && (closedOn == null
                        || !customer.usage().periods().isEmpty()
                        || (!days.isEmpty() && closedOn.isAfter(days.firstKey())));
    }

    /** One day's bills, in the order that the rules give them. An account's own bills stay in their order. */
    private List<Draft> inOrder(List<Due> day) {
        int satellites =
                (int) day.stream().filter(due -> due.customer().satellite()).count();
        Map<String, List<Draft>> byAccount = new TreeMap<>();
        for (Due due : day) {
            LeafRevision revision =
                    request.rules().on(due.period().lastDay(), request.host().account());
            if (revision == null) {
                faults.add(
                        due.period().pointer(),
                        request.rules()
                                .noneOn(due.period().lastDay(), request.host().account()));
                continue;
            }
            Draft draft = new Draft(request, due, bank, new Journal(rulebooks.of(revision), faults));
            if (satellites > (due.customer().satellite() ? 1 : 0)) {
                attempt(draft, () -> draft.queue(satellites));
            }
            byAccount
                    .computeIfAbsent(due.customer().account().id(), id -> new ArrayList<>(1))
                    .add(draft);
        }
        return byAccount.values().stream()
                .sorted(Comparator.comparing(drafts -> drafts.get(0), Draft.ORDER))
                .flatMap(List::stream)
                .toList();
    }

    private void finish(Draft draft) {
        Customer customer = draft.due().customer();
        draft.fire(openSatellites);
        List<Movement> movement = bank.close(request.host().account().anniversary());
        if (customer.closesWith(draft.due().period())) {
            openSatellites.remove(customer.account().id());
        }
        if (!faults.any()) {
            bills.append(draft.bill(movement, bank.carried(remaining == 0 || !customer.satellite())));
        }
    }

    /** Runs part of a bill, keeping what goes wrong. A fault of the rules counts only if the request has none. */
    private boolean attempt(Draft draft, Runnable part) {
        try {
            part.run();
            return true;
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.TOO_LARGE) {
                throw refusal;
            }
            faults.addAll(refusal.faults());
        } catch (RuleFault fault) {
            if (ruleFault == null) {
                ruleFault = draft.rulebook().locate(draft.due().period().pointer(), fault);
            }
        }
        return false;
    }

    private Refusal refusal() {
        return faults.any() || ruleFault == null
                ? new Refusal(
                        Refusal.Kind.INVALID,
                        faults.list().stream().map(request::locate).toList())
                : new Refusal(Refusal.Kind.RULES, List.of(ruleFault));
    }
}
