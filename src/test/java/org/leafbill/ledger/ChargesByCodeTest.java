package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leafbill.input.Refusal.Kind.INVALID;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafbill.input.Fault;
import org.leafbill.store.Database;

/** Changes to single charges. Each cent on energy adds $10 to a month. */
class ChargesByCodeTest extends Counter {
    @Override
    Database connect(Path folder) throws IOException {
        return Database.open(folder, null);
    }

    /** Whatever the order of recording, each charge is that of the latest standing change to it. */
    @Test
    void chargesPatchedByCodeCanBeMovedAndWithdrawnInAnyOrder() {
        record Change(int month, String code, int cents) {}
        Random random = new Random(1);
        for (int run = 0; run < 25; run++) {
            String account = "@" + run;
            put(account, SOLAR);
            use(account, IntStream.range(0, random.nextInt(7)).toArray());
            TreeMap<Integer, Change> standing = new TreeMap<>();
            for (int step = 0; step < 8; step++) {
                int month = 1 + random.nextInt(5);
                String from = "from: 2019-0" + (month + 1) + "-01";
                Integer old = standing.ceilingKey(random.nextInt(8));
                if (old == null) {
                    Change change = new Change(month, random.nextBoolean() ? "energy" : "customer", 10 + step);
                    String rate = change.code.equals("energy") ? "perKwh: 0." : "perBill: ";
                    rebill(
                            account,
                            "patch: {%s, rates: {charges: {%s: [{code: %2$s, %s%d}]}}}"
                                    .formatted(from, change.code, rate, change.cents));
                    standing.put(accounts.termsOn(id + run, null).version(), change);
                } else if (random.nextBoolean()) {
                    rebill(account, "withdraw: {change: " + old + "}");
                    standing.remove(old);
                } else {
                    rebill(account, "move: {change: " + old + ", " + from + "}");
                    standing.compute(old, (number, was) -> new Change(month, was.code, was.cents));
                }
            }
            use(
                    account,
                    IntStream.range(due(account).isEmpty() ? 0 : due(account).split(" ").length, 6)
                            .toArray());

            BiFunction<Integer, String, Optional<Integer>> rate = (month, code) -> standing.values().stream()
                    .filter(change -> change.code.equals(code) && change.month <= month)
                    .reduce((first, second) -> second.month >= first.month ? second : first)
                    .map(Change::cents);
            assertThat(due(account))
                    .as("run %d: %s", run, standing)
                    .isEqualTo(IntStream.range(0, 6)
                            .map(month -> 60
                                    + rate.apply(month, "customer").orElse(20)
                                    + 10 * rate.apply(month, "energy").orElse(4))
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(" ")));
        }
    }

    @Test
    void aChargeByCodeCanBeAddedOrRemovedAndEndsAtALaterListOfAllTheCharges() {
        put("@", SOLAR);
        use("@", 0);
        put("@", DEARER + "from: 2019-04-01");
        assertThat(patch("@", "rates: {charges: {customer: null, meter: [{code: meter, perBill: 3}]}}"))
                .singleElement()
                .asString()
                .contains("2019-04-01", "rates.charges.meter and rates.charges.customer");
        use("@", 1, 2, 3);
        assertThat(due("@")).isEqualTo("120 103 103 170");
    }

    @Test
    void aRebilledChargeThatRunsOnThroughALaterPutDrawsNoWarning() {
        put("@", SOLAR);
        use("@", 0);
        put("@", SOLAR.replace("perBill: 20", "perBill: 30") + "from: 2019-03-01");
        use("@", 1, 2);
        JsonNode rebill = rebill("@", "patch: {from: 2019-02-01, rates: " + RATES.replace("0.04", "0.09") + "}");
        assertThat(rebill.path("warnings")).isEmpty();
        assertThat(due("@")).isEqualTo("120 170 180");
    }

    @Test
    void aChargeByCodeMustBeAListOfItsOwnEntries() {
        put("@", SOLAR);
        use("@", 0);
        for (String entries :
                List.of("{perKwh: 0.09}", "0.09", "[]", "[{perKwh: 0.09}]", "[{code: other, perKwh: 0.09}]")) {
            assertThat(refused(INVALID, () -> patch("@", "rates: {charges: {energy: " + entries + "}}"))
                            .faults())
                    .extracting(Fault::pointer)
                    .contains("/rates/charges/energy");
        }
    }
}
