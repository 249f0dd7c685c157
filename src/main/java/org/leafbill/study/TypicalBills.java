package org.leafbill.study;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.pricing.Line;
import org.leafbill.billing.pricing.RateGaps;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Proposal;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.tariff.rates.Charge;
import org.leafbill.tariff.rates.ChargeKind;
import org.leafbill.tariff.rates.RateSchedule;

/**
 * One calendar month's bill at each level of use, at present and as proposed, for a customer with no generator.
 *
 * @param shares with {@code inputs}, what was assumed of the customer
 * @param warnings those of the bills, each given once
 */
public record TypicalBills(
        String utility,
        String serviceClass,
        String month,
        RevisionPair.Side from,
        RevisionPair.Side to,
        List<Level> rows,
        Map<String, BigDecimal> shares,
        Map<String, String> inputs,
        List<Basis> revisions,
        List<Warning> warnings) {

    private static final String OTHER = "other";

    /**
     * The amount due at one level, and its three parts.
     *
     * @param other taxes, and lines that a leaf adds, which the schedule calls neither delivery nor supply
     */
    public record Level(
            BigDecimal kwh,
            @Nullable BigDecimal kw,
            BigDecimal before,
            BigDecimal after,
            BigDecimal change,
            @Nullable BigDecimal percent,
            Revenue.Shift delivery,
            Revenue.Shift supply,
            Revenue.Shift other) {}

    /** A table for each rate schedule in the proposal, billed under the whole of it. */
    public static List<TypicalBills> of(Calculator calculator, Proposal proposal, TypicalUse use) {
        List<ServiceSchedule> schedules = proposal.revisions(Proposal.Stage.PROPOSED, ServiceSchedule.class);
        if (schedules.isEmpty()) {
            throw Refusal.invalid("/kwh", "Typical bills are for a rate schedule, and this proposal revises none.");
        }
        List<TypicalBills> tables = new ArrayList<>();
        for (ServiceSchedule schedule : schedules) {
            try {
                tables.add(of(calculator, proposal, schedule, use));
            } catch (Refusal refusal) {
                throw proposal.parts().size() == 1 ? refusal : withCause(refusal, calculator.catalog(), schedule);
            }
        }
        return List.copyOf(tables);
    }

    /** A proposal of several parts may hold one that the user did not mean to study. */
    private static Refusal withCause(Refusal refusal, Catalog catalog, ServiceSchedule schedule) {
        return refusal.withAdvice("Class " + schedule.serviceClass() + " is billed because the proposal includes "
                + (catalog.isDraft(schedule.edition()) ? "the draft of " : "") + schedule.name()
                + ". If it is no part of this case, leave it out by choosing only the others.");
    }

    /** A demand or shares are given only to a class that has a use for them, so that several can share one customer. */
    private static TypicalBills of(
            Calculator calculator, Proposal proposal, ServiceSchedule schedule, TypicalUse asked) {
        Catalog catalog = calculator.catalog();
        TypicalUse use = new TypicalUse(
                asked.month(),
                asked.kwh(),
                asked.kw(),
                schedule.rates().timePeriods().names().size() > 1 ? asked.shares() : Map.of(),
                asked.inputs());
        List<Level> rows = new ArrayList<>();
        Set<Warning> warnings = new LinkedHashSet<>();
        RevenueSum cited = new RevenueSum();
        for (int level = 0; level < use.kwh().size(); level++) {
            ProposalBills bills = new ProposalBills(calculator, proposal, use.request(schedule, level));
            Bill was = bill(bills, Proposal.Stage.PRESENT, schedule);
            Bill is = bill(bills, Proposal.Stage.PROPOSED, schedule);
            Map<String, BigDecimal> before = byKind(catalog, was, use.month());
            Map<String, BigDecimal> after = byKind(catalog, is, use.month());
            Function<String, Revenue.Shift> part = kind -> Revenue.Shift.of(
                    before.getOrDefault(kind, ImpactLine.NO_DOLLARS), after.getOrDefault(kind, ImpactLine.NO_DOLLARS));
            Revenue.Shift due = Revenue.Shift.of(was.amountDue(), is.amountDue());
            rows.add(new Level(
                    use.kwh().get(level),
                    use.demandAt(level),
                    due.before(),
                    due.after(),
                    due.change(),
                    due.percent(),
                    part.apply(ChargeKind.DELIVERY.word()),
                    part.apply(ChargeKind.SUPPLY.word()),
                    part.apply(OTHER)));
            warnings.addAll(was.warnings());
            warnings.addAll(is.warnings());
            cited.add(schedule.utility(), schedule.serviceClass(), false, false, was, is);
        }
        return new TypicalBills(
                schedule.utility(),
                schedule.serviceClass(),
                use.month().toString(),
                proposal.side(catalog, Proposal.Stage.PRESENT),
                proposal.side(catalog, Proposal.Stage.PROPOSED),
                rows,
                use.shares(),
                use.inputs(),
                cited.revisions(catalog, proposal),
                List.copyOf(warnings));
    }

    /** The user wrote no request, so a fault points at what they did give. */
    private static Bill bill(ProposalBills bills, Proposal.Stage stage, ServiceSchedule schedule) {
        try {
            return bills.bill(stage).bills().get(0);
        } catch (Refusal refusal) {
            String lead = "The " + stage.word() + " bill of class " + schedule.serviceClass() + " cannot be made. ";
            throw refusal.retold(fault -> fault.file() != null
                    ? fault
                    : fault.retold(fieldOf(fault.pointer()), lead + RateGaps.withNoAccount(fault)));
        }
    }

    private static String fieldOf(String pointer) {
        return Map.of("/demandKw", "/kw", "/deliveredKwh", "/shares", "/account/attributes", "/inputs")
                .entrySet()
                .stream()
                .filter(field -> pointer.contains(field.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    private static Map<String, BigDecimal> byKind(Catalog catalog, Bill bill, YearMonth month) {
        ServiceSchedule.Cited cited = Objects.requireNonNull(bill.schedule());
        RateSchedule rates = Objects.requireNonNull(
                        catalog.schedule(cited.utility(), cited.serviceClass(), cited.revision()))
                .rates();
        Map<String, BigDecimal> sums = new HashMap<>();
        for (Line line : bill.lines()) {
            LocalDate from = Objects.requireNonNullElse(line.from(), month.atDay(1));
            LocalDate to =
                    Objects.requireNonNullElse(line.to(), month.plusMonths(1).atDay(1));
            String kind = rates.charges().stream()
                    .filter(charge -> line.name() == null && charge.code().equals(line.code()))
                    .filter(charge -> charge.basis() != Charge.Basis.PERCENT)
                    .flatMap(charge -> charge.over(from, to).stream())
                    .flatMap(span -> Stream.ofNullable(span.value()))
                    .map(Charge.Term::kind)
                    .findFirst()
                    .orElse(OTHER);
            sums.merge(kind, line.amount(), BigDecimal::add);
        }
        return sums;
    }
}
