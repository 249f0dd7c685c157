package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Allocation;
import org.leafbill.billing.credit.AnnualPeriod;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.request.Customer;
import org.leafbill.billing.request.Roster;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** The credit that a bill is about to carry. */
@Word("The credit about to be carried, even if none. It appears last, once the bill is settled. Its verbs act on "
        + "what earlier rules have left, so their order in the file matters.")
public final class ClosingCredit extends HeldCredit {
    private final Claim designated;

    public ClosingCredit(Worksheet sheet) {
        super(sheet);
        designated = journal.allow("how the host's credit is designated");
    }

    @Word("Pays out the kWh credit, each time period at its mean avoided cost over the year that ends in this period.")
    public void payOutKwh(BillingPeriod period) {
        payOutKwh(period.yearJustEnded(), "holdsYearEnd");
    }

    @Word("The same for the year whose last day is in this period.")
    public void cashOutKwh(BillingPeriod period) {
        payOutKwh(period.yearEndingHere(), "endsYear");
    }

    private void payOutKwh(@Nullable AnnualPeriod year, String condition) {
        if (year == null) {
            throw journal.misuse("pays out kWh where no year has ended. Add the condition \"" + condition + "\"");
        }

        List<Fraction> rates = sheet.rates.meanAvoidedCost(
                year.from(), year.to(), sheet.customer.usage().prices());
        List<Fraction> kwh = new ArrayList<>();
        Fraction value = Fraction.ZERO;
        for (int i = 0; i < rates.size(); i++) {
            Pocket pocket = sheet.kwhPocket(i);
            kwh.add(Fraction.of(pocket.round(sheet.bank.amount(pocket))));
            value = value.plus(kwh.get(i).times(rates.get(i)));
        }
        takeAll(Pocket.KWH::equals, Movement.Kind.PAID_OUT);
        BigDecimal paid = pay(value.atLeastZero());
        journal.explain(() -> new Note("For the year " + year + ", the credit of " + sheet.say(kwh)
                        + " is paid out at the year's mean avoided cost ("
                        + Words.all(rates.stream().map(Words::rate).toList()) + " per kWh): "
                        + Words.dollars(paid) + ", apart from the amount due.")
                .in("kwh", sheet.named(kwh))
                .in("meanAvoidedCost", sheet.named(rates))
                .out("paidOut", paid));
    }

    @Word("Pays out all the credit in one unit of dollars, apart from the amount due.")
    public void payOut(String unit) {
        Pocket pocket = dollarPocket(unit);
        Fraction held =
                Fraction.sum(takeAll(unit::equals, Movement.Kind.PAID_OUT).values());
        BigDecimal paid = pay(held);
        journal.explain(() -> new Note("The credit of " + pocket.say(held) + " is paid out, apart from the amount due.")
                .in(unit, paid)
                .out("paidOut", paid));
    }

    @Word("Extinguishes all the credit, and any designation of it.")
    public void extinguish() {
        Map<Pocket, Fraction> lost = takeAll(unit -> true, Movement.Kind.EXTINGUISHED);
        sheet.bank.allocate(null);
        journal.explain(() -> new Note(
                        lost.isEmpty()
                                ? "No credit remains to be extinguished."
                                : "The remaining credit of " + Worksheet.say(lost)
                                        + " is extinguished: it is neither paid out nor transferred.")
                .in("remaining", Worksheet.data(lost))
                .out("extinguished", Worksheet.data(lost)));
    }

    @Word("Opens a host's credit to its satellites until its next bill, by their shares or as one pool, rounded down.")
    public void designate(Remote remote) {
        allocate(remote);
    }

    @Word("The same for a host that has closed: each satellite may draw on its next bill only.")
    public void designateOnce(Remote remote) {
        Allocation allocation = allocate(remote);
        if (allocation != null) {
            allocation.closeAfter(remote.open());
            note("The host has closed, so each satellite may draw on this once, on its next bill.");
        }
    }

    @Override
    String which() {
        return "the credit that this bill would carry";
    }

    private @Nullable Allocation allocate(Remote remote) {
        designated.settle();
        Map<Pocket, Fraction> held = sheet.bank.held();
        Set<String> units = held.keySet().stream().map(Pocket::unit).collect(Collectors.toSet());
        if (units.isEmpty()) {
            note("No credit is left to designate to the satellites.");
            return null;
        }
        String unit = units.contains(Pocket.KWH) ? Pocket.KWH : Pocket.DOLLARS;
        if (sheet.customer.satellite() || !units.equals(Set.of(unit))) {
            throw journal.misuse("designates credit that is not a host's, or not wholly in kwh or wholly in dollars");
        }
        Roster group = remote.group;
        List<Customer> satellites = group.satellites();
        boolean pooled = group.pooled();
        BigDecimal poolShare = BigDecimal.ONE.subtract(group.hostShare());
        Allocation allocation = Allocation.of(unit, held, pooled ? poolShare : null);
        sheet.bank.allocate(allocation);
        journal.explain(() -> {
            Map<String, BigDecimal> parts = new LinkedHashMap<>();
            for (Customer satellite : satellites) {
                if (satellite.share() != null) {
                    parts.put(satellite.account().id(), allocation.part(satellite.share()));
                }
            }
            BigDecimal open = parts.values().stream()
                    .reduce(pooled ? allocation.part(poolShare) : BigDecimal.ZERO, BigDecimal::add);
            return new Note("Of the " + Designation.say(unit, allocation.total()) + " left, "
                            + Designation.say(unit, open) + " is designated to "
                            + Words.count(satellites.size(), "satellite")
                            + (pooled ? " as one pool" : " by share") + ", and the host keeps "
                            + Designation.say(unit, allocation.total().subtract(open)) + ".")
                    .in("left", allocation.total())
                    .out("designated", open)
                    .out("shares", parts);
        });
        return allocation;
    }

    private BigDecimal pay(Fraction dollars) {
        BigDecimal paid = dollars.cents();
        sheet.payOut(paid);
        return paid;
    }
}
