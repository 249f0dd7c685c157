package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.pricing.Energy;
import org.leafbill.billing.pricing.Metering;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;
import org.leafbill.tariff.rates.RateSchedule;

/** The period's readings. */
@Word("The period's readings. One rule must net them, which gives `NetUse` and `Excess`.")
public final class Meter extends Fact {
    private final Worksheet sheet;
    private final Claim netted;
    private final Metering.@Nullable Flows allocated;
    private final boolean exportsUnallocated;

    /** What kWh brought forward do in the netting. */
    private enum CarriedKwh {
        LEFT_ALONE,
        OFFSET_USAGE,
        JOIN_EXCESS
    }

    public Meter(Worksheet sheet) {
        this(sheet, null);
    }

    private Meter(Worksheet sheet, Metering.@Nullable Flows allocated) {
        super(sheet.journal, sheet.period.pointer());
        this.sheet = sheet;
        this.allocated = allocated;
        this.exportsUnallocated = allocated == null && sheet.metering.exportsUnallocated(sheet.period);
        this.netted = journal.expect("how the meter's readings are netted");
    }

    @Word(
            value = "Whether exports are one total although the rate has several time periods.",
            yes = "exports are not metered by time period",
            no = "exports need no allocation among time periods")
    public boolean exportsUnallocated() {
        return exportsUnallocated;
    }

    @Word(
            value = "Whether the customer sent the Company any energy.",
            yes = "energy was received",
            no = "no energy was received")
    public boolean anyReceived() {
        return sheet.metering.totalReceived(sheet.period).signum() > 0;
    }

    @Word("In each hour, what was received beyond what was delivered.")
    public HourlyKwh injections() {
        return new HourlyKwh(sheet, HourlyKwh.Flow.INJECTED, "net injections");
    }

    @Word("In each hour, what was delivered beyond what was received.")
    public HourlyKwh consumption() {
        return new HourlyKwh(sheet, HourlyKwh.Flow.CONSUMED, "net consumption");
    }

    @Word("What was delivered in each hour, before netting.")
    public HourlyKwh delivered() {
        return new HourlyKwh(sheet, HourlyKwh.Flow.DELIVERED, "energy delivered");
    }

    @Word("What was received in each hour, before netting.")
    public HourlyKwh received() {
        return new HourlyKwh(sheet, HourlyKwh.Flow.RECEIVED, "energy received");
    }

    @Word("Nets nothing: all that was delivered is the `NetUse`, and all that was received is the `Excess`.")
    public void keepApart() {
        netted.settle();
        if (exportsUnallocated) {
            throw journal.misuse("uses exports that are not yet by time period. Add \"!exportsUnallocated\"");
        }
        Metering.Flows flows = allocated == null ? sheet.metering.flows(sheet.period) : allocated;
        journal.explain(() -> new Note("Nothing is netted: " + sheet.say(flows.delivered()) + " were delivered and "
                        + sheet.say(flows.received()) + " received.")
                .out("netUseKwh", sheet.named(flows.delivered()))
                .out("excessKwh", sheet.named(flows.received())));
        journal.tell(new NetUse(sheet, new Energy(flows.delivered())));
        journal.tell(new Excess(sheet, new Energy(flows.received()), false));
    }

    @Word("Splits the exports by the rates' allocation factors, giving a new `Meter`. Refuses if there are none.")
    public void allocateExports() {
        netted.settle();
        if (!exportsUnallocated) {
            throw journal.misuse("allocates exports that are already by time period. Add \"exportsUnallocated\"");
        }
        RateSchedule schedule = sheet.customer.rates();
        List<BigDecimal> factors = schedule.exportAllocation();
        if (factors.isEmpty()) {
            refuse(
                    schedule.pointer() + "/exportAllocation",
                    "Exports are given as one total on a time-of-use rate. Give the service class's exportAllocation "
                            + "factors, or give receivedKwh by time period.");
            return;
        }
        Metering.Flows flows = sheet.metering.flows(sheet.period);
        Fraction total = Fraction.sum(flows.received());
        List<Fraction> split = factors.stream().map(total::times).toList();
        journal.explain(() -> new Note("The " + Words.kwh(total) + " received were not metered by time period. The "
                        + "allocation factors make them " + sheet.say(split) + ".")
                .in("receivedKwh", total)
                .in("factors", sheet.named(factors.stream().map(Fraction::of).toList()))
                .out("receivedKwh", sheet.named(split)));
        journal.tell(new Meter(sheet, new Metering.Flows(flows.delivered(), split)));
    }

    @Word(
            "Spreads all the kWh received over the time periods in proportion to the kWh delivered in each, giving a new `Meter`. Something must have been delivered.")
    public void spreadExportsByUsage() {
        netted.settle();
        Metering.Flows flows = sheet.metering.flows(sheet.period);
        Fraction delivered = Fraction.sum(flows.delivered());
        if (allocated != null || delivered.signum() == 0) {
            throw journal.misuse(
                    "spreads exports twice, or over no usage. Add the conditions \"!spread\" and \"anyDelivered\"");
        }
        Fraction total = Fraction.sum(flows.received());
        List<Fraction> split = flows.delivered().stream()
                .map(kwh -> total.times(kwh).over(delivered))
                .toList();
        journal.explain(() -> new Note("In proportion to the usage in each time period, the " + Words.kwh(total)
                        + " received count as " + sheet.say(split) + ".")
                .in("receivedKwh", total)
                .in("deliveredKwh", sheet.named(flows.delivered()))
                .out("receivedKwh", sheet.named(split)));
        journal.tell(new Meter(sheet, new Metering.Flows(flows.delivered(), split)));
    }

    @Word(
            value = "Whether a rule has already split or spread the exports among the time periods.",
            yes = "the exports have been spread",
            no = "the exports are as metered")
    public boolean spread() {
        return allocated != null;
    }

    @Word(
            value = "Whether the Company delivered any energy.",
            yes = "energy was delivered",
            no = "no energy was delivered")
    public boolean anyDelivered() {
        return sheet.metering.totalDelivered(sheet.period).signum() > 0;
    }

    @Word("In each time period, nets delivered against received. No kWh credit takes part.")
    public void net() {
        netWith(CarriedKwh.LEFT_ALONE);
    }

    @Word("In each time period, nets delivered against received and the kWh credit brought forward.")
    public void netWithCarriedKwh() {
        netWith(CarriedKwh.OFFSET_USAGE);
    }

    @Word("In each time period, nets delivered against received. The kWh brought forward then join the excess.")
    public void netThenAddCarriedKwh() {
        netWith(CarriedKwh.JOIN_EXCESS);
    }

    @Word("Sums the intervals to each hour and nets within the hour.")
    public void netByHour() {
        netted.settle();
        Metering.Netted hours = sheet.metering.netByHour(sheet.period, journal.faults());
        journal.explain(() -> {
            long count =
                    Duration.between(sheet.period.from(), sheet.period.to()).toHours();
            return new Note("Each of the period's " + Words.count(count, "hour") + " is netted by itself. Hours of net "
                            + "use add up to " + Words.kwh(hours.used().total()) + ", and hours of excess to "
                            + Words.kwh(hours.excess().total()) + ".")
                    .in("hours", count)
                    .in("deliveredKwh", sheet.metering.totalDelivered(sheet.period))
                    .in("receivedKwh", sheet.metering.totalReceived(sheet.period))
                    .out("netUseKwh", sheet.named(hours.used().byTimePeriod()))
                    .out("excessKwh", sheet.named(hours.excess().byTimePeriod()));
        });
        journal.tell(new NetUse(sheet, hours.used()));
        journal.tell(new Excess(sheet, hours.excess(), false));
    }

    private void netWith(CarriedKwh mode) {
        netted.settle();
        if (exportsUnallocated) {
            throw journal.misuse("nets exports that are not yet by time period. Add \"!exportsUnallocated\"");
        }
        Metering.Flows flows = allocated == null ? sheet.metering.flows(sheet.period) : allocated;
        List<Fraction> carried = new ArrayList<>();
        List<Fraction> used = new ArrayList<>();
        List<Fraction> excess = new ArrayList<>();
        for (int i = 0; i < flows.delivered().size(); i++) {
            Pocket pocket = sheet.kwhPocket(i);
            Fraction net = flows.delivered().get(i).minus(flows.received().get(i));
            Fraction held = mode == CarriedKwh.LEFT_ALONE ? Fraction.ZERO : sheet.bank.amount(pocket);
            Fraction offset = mode == CarriedKwh.OFFSET_USAGE ? held.min(net.atLeastZero()) : Fraction.ZERO;
            if (mode != CarriedKwh.LEFT_ALONE) {
                sheet.bank.take(pocket, Movement.Kind.APPLIED, offset, journal.step());
                sheet.earn(pocket, Movement.Kind.EARNED, net.negate());
            }
            carried.add(held);
            used.add(net.atLeastZero().minus(offset));
            excess.add(net.negate().atLeastZero().plus(held).minus(offset));
        }
        journal.explain(() -> new Note(IntStream.range(0, used.size())
                        .mapToObj(i -> sentence(i, flows, mode, carried.get(i), used.get(i), excess.get(i)))
                        .collect(Collectors.joining(" ")))
                .in("deliveredKwh", sheet.named(flows.delivered()))
                .in("receivedKwh", sheet.named(flows.received()))
                .in("carriedKwh", sheet.named(carried))
                .out("netUseKwh", sheet.named(used))
                .out("excessKwh", sheet.named(excess)));
        journal.tell(new NetUse(sheet, new Energy(used)));
        journal.tell(new Excess(sheet, new Energy(excess), mode != CarriedKwh.LEFT_ALONE));
    }

    private String sentence(
            int i, Metering.Flows flows, CarriedKwh mode, Fraction carried, Fraction used, Fraction excess) {
        boolean joins = mode == CarriedKwh.JOIN_EXCESS && carried.signum() > 0;
        Fraction own = joins ? excess.minus(carried) : excess;
        return (sheet.timePeriods().size() > 1 ? "In " + sheet.timePeriods().get(i) + ", " : "")
                + Words.kwh(flows.delivered().get(i)) + " delivered less "
                + Words.kwh(flows.received().get(i)) + " received"
                + (joins || carried.signum() == 0 ? "" : " and " + Words.kwh(carried) + " of credit") + " leaves "
                + (own.signum() > 0 ? Words.kwh(own) + " of excess." : Words.kwh(used) + " to bill.")
                + (joins
                        ? " With the " + Words.kwh(carried) + " brought forward, the excess is " + Words.kwh(excess)
                                + "."
                        : "");
    }
}
