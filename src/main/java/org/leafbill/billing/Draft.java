package org.leafbill.billing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Bank;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.NotApplied;
import org.leafbill.billing.explain.Rulebook;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.facts.Account;
import org.leafbill.billing.facts.BillingDay;
import org.leafbill.billing.facts.BillingPeriod;
import org.leafbill.billing.facts.ClosingCredit;
import org.leafbill.billing.facts.Designation;
import org.leafbill.billing.facts.Meter;
import org.leafbill.billing.facts.OpeningCredit;
import org.leafbill.billing.facts.Rates;
import org.leafbill.billing.facts.Reading;
import org.leafbill.billing.facts.Remote;
import org.leafbill.billing.facts.SettledBill;
import org.leafbill.billing.facts.Violation;
import org.leafbill.billing.facts.Worksheet;
import org.leafbill.billing.pricing.Invoice;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.exact.Fraction;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.usage.Period;

/** One bill being worked out: it tells the rules its facts in three rounds, and gathers what they did. */
final class Draft {
    /** The order that the rules gave. A bill that had no rival on its day comes after any that go first. */
    static final Comparator<Draft> ORDER =
            Comparator.comparing(draft -> draft.day, Comparator.nullsLast(BillingDay.ORDER));

    private final BillRequest request;
    private final BillRun.Due due;
    private final Journal journal;
    private final Worksheet sheet;
    private @Nullable BillingDay day;

    Draft(BillRequest request, BillRun.Due due, Bank bank, Journal journal) {
        this.request = request;
        this.due = due;
        this.journal = journal;
        this.sheet = new Worksheet(journal, due.customer(), due.period(), bank, due.metering());
    }

    BillRun.Due due() {
        return due;
    }

    Rulebook rulebook() {
        return journal.rulebook();
    }

    /** Lets the rules give this bill its turn among those of its day. */
    void queue(int satellites) {
        journal.inSession(session -> {
            day = new BillingDay(sheet, satellites);
            journal.tell(day);
            session.fire();
        });
    }

    void fire(Set<String> openSatellites) {
        journal.inSession(session -> {
            tellOpeningFacts(openSatellites);
            session.fire();
            journal.tell(new Meter(sheet));
            session.fire();
            if (!journal.faults().any()) {
                journal.requireAllSettled();
            }
            journal.tell(new SettledBill(sheet));
            journal.tell(new ClosingCredit(sheet));
            session.fire();
        });
    }

    Bill bill(List<Movement> movement, Carried carried) {
        journal.requireAllSettled();
        sheet.requireKeptUnits();
        Period period = due.period();
        Invoice invoice = sheet.invoice();
        ServiceSchedule schedule = due.customer().schedule();
        Fraction delivered = due.metering().totalDelivered(period);
        List<Warning> warnings = new ArrayList<>(journal.warnings());
        warnings.addAll(Oddities.of(request, due, journal.revision(), delivered));
        List<NotApplied> notApplied = request.whyNot() ? rulebook().whyNot(journal) : null;
        journal.forgetFacts();
        return new Bill(
                due.customer().account().id(),
                period.fromText(),
                period.toText(),
                period.billedOn(),
                journal.revision().id(),
                schedule == null ? null : schedule.cited(),
                delivered.shown(),
                due.metering().totalReceived(period).shown(),
                invoice.lines(),
                invoice.charges(),
                invoice.credit(),
                invoice.due(),
                sheet.paidOut(),
                carried,
                movement,
                journal.steps(),
                notApplied,
                journal.readings(),
                journal.revision().hash(),
                warnings);
    }

    private void tellOpeningFacts(Set<String> openSatellites) {
        Reading.tellAll(journal, request.interpretations());
        journal.tell(new Account(sheet));
        journal.tell(new Rates(sheet));
        journal.tell(new BillingPeriod(sheet));
        BillRequest.Group group = request.remote();
        if (group != null) {
            journal.tell(new Remote(journal, group, openSatellites));
        }
        if (group != null && due.customer().satellite()) {
            Designation.tellIfAny(sheet, group);
            return;
        }
        journal.tell(new OpeningCredit(sheet));
        AccountDetails.Finding finding = due.customer().account().violation();
        if (finding != null) {
            journal.tell(new Violation(sheet, finding));
        }
    }
}
