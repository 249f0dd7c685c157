package org.leafbill.study;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.Customer;
import org.leafbill.billing.request.RuleChoice;
import org.leafbill.exact.Series;
import org.leafbill.input.Faults;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.GeneralRules;
import org.leafbill.usage.Intervals;
import org.leafbill.usage.Period;
import org.leafbill.usage.Usage;

/** Turns a request into the one that the same load would make with no generator: delivered + generated − received. */
final class WithoutGenerator {
    private static final String IMPOSSIBLE = "More was received than was delivered and generated together.";

    private WithoutGenerator() {}

    /** Whether the request gives any generation. */
    static boolean possible(BillRequest request) {
        Usage usage = request.host().usage();
        return (usage.intervals() != null && usage.intervals().generated() != null)
                || usage.periods().stream()
                        .anyMatch(period -> !period.generated().isEmpty());
    }

    static BillRequest of(BillRequest request) {
        Customer host = request.host();
        Usage usage = host.usage();
        Faults faults = new Faults();
        Intervals intervals = usage.intervals();
        Usage load = intervals == null
                ? usage.with(
                        usage.periods().stream()
                                .map(period -> load(period, faults))
                                .toList(),
                        null)
                : usage.with(usage.periods(), load(intervals));
        faults.refuseIfAny();
        AccountDetails account = host.account();
        // A programme may charge or pay for a generator's size, so where the utility has leaves for none, those govern.
        if (request.remote() == null
                && request.rules().catalog().options(account.utility()).contains(GeneralRules.NO_GENERATOR)) {
            return request.with(
                            host.with(load).with(account.with(GeneralRules.NO_GENERATOR, account.attributes()), null),
                            null,
                            Carried.NOTHING)
                    .withRules(new RuleChoice(request.rules().catalog(), null));
        }
        return request.with(host.with(load), request.remote(), Carried.NOTHING);
    }

    private static Period load(Period period, Faults faults) {
        int size = period.delivered().size();
        String at = period.pointer() + "/generatedKwh";
        if (period.generated().size() != size || period.received().size() != size) {
            faults.add(at, "Give generatedKwh and receivedKwh for this period, by time period if the rates have them.");
            return period;
        }
        List<BigDecimal> load = IntStream.range(0, size)
                .mapToObj(i -> period.delivered()
                        .get(i)
                        .add(period.generated().get(i))
                        .subtract(period.received().get(i)))
                .toList();
        if (load.stream().anyMatch(kwh -> kwh.signum() < 0)) {
            faults.add(at, IMPOSSIBLE);
        }
        return period.withReadings(load, Collections.nCopies(size, BigDecimal.ZERO));
    }

    private static Intervals load(Intervals intervals) {
        Series generated = intervals.generated();
        if (generated == null) {
            throw Refusal.invalid("/intervals/generatedKwh", "The usage is by interval, so generation must be too.");
        }
        Series.Builder load = new Series.Builder();
        for (int i = 0; i < generated.size(); i++) {
            BigDecimal kwh = intervals
                    .delivered()
                    .get(i)
                    .add(generated.get(i))
                    .subtract(intervals.received().get(i));
            if (kwh.signum() < 0) {
                throw Refusal.invalid("/intervals/generatedKwh/" + i, IMPOSSIBLE);
            }
            load.add(kwh);
        }
        return new Intervals(intervals.grid(), load.build(), Series.zeros(generated.size()), null);
    }
}
