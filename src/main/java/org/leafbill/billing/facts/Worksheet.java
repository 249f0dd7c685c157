package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.credit.Allotment;
import org.leafbill.billing.credit.Bank;
import org.leafbill.billing.credit.Banks;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.RuleFault;
import org.leafbill.billing.pricing.Component;
import org.leafbill.billing.pricing.Invoice;
import org.leafbill.billing.pricing.Metering;
import org.leafbill.billing.pricing.PeriodRates;
import org.leafbill.billing.request.Customer;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;
import org.leafbill.tariff.declared.Declaration;
import org.leafbill.usage.Period;

/** The working figures of one bill, which its facts share. Rules never see it. */
public final class Worksheet {
    final Journal journal;
    final Customer customer;
    final Period period;
    final Banks banks;

    /** The host's bank, which a satellite that has none of its own draws on. */
    final Bank bank;

    final Metering metering;
    final PeriodRates rates;
    final Invoice invoice;
    /** The units in which the rules said that credit is kept. */
    final Set<String> kept = new HashSet<>(2);

    final List<Component> components = new ArrayList<>(0);
    final List<Allotment> allotments = new ArrayList<>(0);
    boolean oneMonth;
    private @Nullable BigDecimal paidOut;

    /** @deprecated a bill works on the banks of a group. */
    @Deprecated
    public Worksheet(Journal journal, Customer customer, Period period, Bank bank, Metering metering) {
        this(journal, customer, period, new Banks("", "", account -> AccountState.NEW), bank, metering);
    }

    public Worksheet(Journal journal, Customer customer, Period period, Banks banks) {
        this(journal, customer, period, banks, banks.host(), new Metering(customer));
    }

    private Worksheet(Journal journal, Customer customer, Period period, Banks banks, Bank bank, Metering metering) {
        this.journal = journal;
        this.banks = banks;
        this.customer = customer;
        this.period = period;
        this.bank = bank;
        this.metering = metering;
        this.rates = new PeriodRates(customer.rates(), period, journal.faults());
        this.invoice = new Invoice(rates, metering, period);
    }

    public Invoice invoice() {
        return invoice;
    }

    public @Nullable BigDecimal paidOut() {
        return paidOut;
    }

    /** Fails if a bill would carry credit in a unit that its own rules would refuse on the next. */
    public void requireKeptUnits() {
        for (Map.Entry<Pocket, Fraction> held : bank.held().entrySet()) {
            if (!customer.satellite() && !keeps(held.getKey())) {
                throw new RuleFault(
                        null,
                        "Credit is not conserved: the bill leaves "
                                + held.getKey().say(held.getValue()) + ", but its rules keep credit in "
                                + Words.all(new TreeSet<>(kept)) + ".");
            }
        }
    }

    public List<Component> components() {
        return components;
    }

    /** In order of account. */
    public List<Allotment> allotments() {
        return allotments.stream()
                .sorted(Comparator.comparing(Allotment::account))
                .toList();
    }

    /** Whether the rules named the pocket's unit, or a leaf declares it under a name of its own. */
    boolean keeps(Pocket pocket) {
        if (Pocket.UNITS.contains(pocket.unit())) {
            return kept.contains(pocket.unit());
        }
        Declaration.OfBalance declared = journal.declared().balances().get(pocket.unit());
        return declared != null && Objects.equals(pocket.timePeriod(), declared.energy() ? "all" : null);
    }

    void payOut(BigDecimal dollars) {
        paidOut = paidOut == null ? dollars : paidOut.add(dollars);
    }

    List<String> timePeriods() {
        return customer.rates().timePeriods().names();
    }

    Pocket kwhPocket(int timePeriod) {
        return Pocket.kwh(timePeriods().get(timePeriod));
    }

    void earn(Pocket pocket, Movement.Kind kind, Fraction amount) {
        bank.add(pocket, kind, amount, period.lastDay(), journal.step());
    }

    /** Figures by time period as a step's data. */
    Map<String, Fraction> named(List<Fraction> figures) {
        Map<String, Fraction> named = new LinkedHashMap<>();
        for (int i = 0; i < figures.size(); i++) {
            named.put(timePeriods().get(i), figures.get(i));
        }
        return named;
    }

    /** kWh by time period in words, leaving out the empty ones. */
    String say(List<Fraction> kwh) {
        List<String> parts = IntStream.range(0, kwh.size())
                .filter(i -> kwh.get(i).signum() != 0)
                .mapToObj(i -> kwhPocket(i).say(kwh.get(i)))
                .toList();
        return parts.isEmpty() ? "0 kWh" : Words.all(parts);
    }

    static String say(Map<Pocket, Fraction> credit) {
        return Words.all(credit.entrySet().stream()
                .map(held -> held.getKey().say(held.getValue()))
                .toList());
    }

    static Map<String, Fraction> data(Map<Pocket, Fraction> credit) {
        Map<String, Fraction> data = new LinkedHashMap<>();
        credit.forEach((pocket, amount) -> data.put(pocket.key(), amount));
        return data;
    }

    /** A unit of credit as a sentence names it. */
    static String unitName(String unit) {
        return switch (unit) {
            case Pocket.KWH -> "kWh";
            case Pocket.AVOIDED_COST -> "dollars at avoided cost (avoidedCostDollars)";
            case Pocket.REMAINING_CHARGES -> "dollars for the remaining charges (remainingChargesDollars)";
            default -> unit;
        };
    }

    public Metering metering() {
        return metering;
    }
}
