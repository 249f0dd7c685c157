package org.leafbill.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafbill.DeclaredExample;
import org.leafbill.Fixtures;
import org.leafbill.billing.credit.Allotment;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Step;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.pricing.Component;
import org.leafbill.input.Fault;
import org.leafbill.input.Json;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.DraftMark;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.LeafId;

/** A made-up programme, billed from its declarations and DRL alone. Expected values are model-labelled. */
class DeclarationsTest {
    private static final Calculator LIVE =
            DeclaredExample.calculator(DeclaredExample.published(DeclaredExample.drafts()));
    private static final String SOLAR = "{technology: solar, sizeKw: 8}";
    private static final String RATES = "{pricing: non-hourly, charges: [{code: customer, perBill: 10}]}";

    /** Thursday 31 December 2020 and the holiday after it, with 10 kWh received in every hour at $0.05. */
    private static String twoDays(String option, String attributes, String more) {
        return hourly(option, attributes, "2020-12-31", 48, "[{from: 2020-12-31, to: 2021-01-02}]", more);
    }

    private static String hourly(
            String option, String attributes, String start, int hours, String periods, String more) {
        return """
                account: {id: host, utility: example-power, option: %s, attributes: %s}
                rates: %s
                periods: %s
                intervals: {start: %s, minutes: 60, deliveredKwh: %s, receivedKwh: %s}
                prices: {start: %s, series: {market: %s}}
                %s
                """.formatted(
                        option,
                        attributes,
                        RATES,
                        periods,
                        start,
                        Collections.nCopies(hours, 0),
                        Collections.nCopies(hours, 10),
                        start,
                        Collections.nCopies(hours, "0.05"),
                        more);
    }

    private static List<Bill> bills(String request) {
        return LIVE.bill(Fixtures.yaml(request)).bills();
    }

    private static Refusal refusal(Calculator calculator, String request) {
        return catchThrowableOfType(Refusal.class, () -> calculator.bill(Fixtures.yaml(request)));
    }

    private static List<String> pointers(String request) {
        Refusal refusal = refusal(LIVE, request);
        assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(Refusal.Kind.INVALID);
        return refusal.faults().stream().map(Fault::pointer).toList();
    }

    private static Calculator edited(String file, String old, String replacement) {
        Map<String, String> files = DeclaredExample.drafts();
        assertThat(files.get(file)).contains(old);
        files.put(file, files.get(file).replace(old, replacement));
        return DeclaredExample.calculator(DeclaredExample.published(files));
    }

    private static BigDecimal peak(Bill bill) {
        return bill.carried().balances().getOrDefault(Pocket.of("peak"), BigDecimal.ZERO);
    }

    @Test
    void billsFromSeveralLeavesAndShowsTheWorking() {
        Bill bill = bills(twoDays("peak-credit", SOLAR, "")).get(0);

        // 480 kWh × $0.05, and Thursday's three evening hours × 10 kWh × $0.25. The holiday's do not count.
        assertThat(bill.components())
                .extracting(Component::code, each -> each.amount().toString())
                .containsExactly(tuple("energy", "24.00"), tuple("evening", "7.50"));
        // 8 kW × $1.50 × 2/30 of a month is $0.80, which credit does not pay.
        assertThat(bill.amountDue()).isEqualByComparingTo("0.80");
        assertThat(peak(bill)).isEqualByComparingTo("21.50");
        assertThat(bill.explanation())
                .extracting(Step::text)
                .contains(
                        "Size charge: 8 kW (Size of the generator) × $1.50 per kW-month (size rate) × about 0.06666667 months (2 days ÷ 30) = $0.80. No credit pays this.");
        assertThat(bill.leaf().number()).isEqualTo("1");
        assertThat(bill.leaves()).extracting(LeafId::number).containsExactly("1", "2");
        assertThat(bill.statements())
                .extracting(FiledStatement.Citation::statement)
                .containsExactly("peak-rate");
        assertThat(bill.warnings()).extracting(Warning::code).contains("example-revision", "example-statement");
    }

    @Test
    void aRuleThatWouldHaveFiredButForAnAbsentInputRefusesByName() {
        assertThat(pointers(twoDays("peak-credit", "{technology: solar}", "")))
                .containsExactly("/account/attributes/sizeKw");
        assertThat(pointers(twoDays("peak-credit", "{}", "")))
                .containsExactly("/account/attributes/technology", "/account/attributes/sizeKw");
    }

    @Test
    void anInputIsNotAskedForWhenAnotherTestRulesItsRuleOut() {
        assertThat(bills(twoDays("peak-credit", "{technology: battery}", ""))
                        .get(0)
                        .amountDue())
                .isZero();
        assertThat(bills(twoDays("peak-credit", "{exempt: true}", "")).get(0).amountDue())
                .isZero();
        assertThat(bills(twoDays("peak-credit", "{sizeKw: 5}", "")).get(0).amountDue())
                .isZero();
    }

    @Test
    void anAbsentInputUnderNotOrOrIsRefusedUnlessTheRestDecides() {
        String test = "Input( name == \"technology\", text == \"solar\" )";
        Calculator negated =
                edited(DeclaredExample.LEAF_1, test, "not Input( name == \"technology\", text == \"battery\" )");
        assertThat(refusal(negated, twoDays("peak-credit", "{sizeKw: 8}", "")).faults())
                .extracting(Fault::pointer)
                .containsExactly("/account/attributes/technology");

        Calculator either =
                edited(DeclaredExample.LEAF_1, test, "Input( name == \"technology\", !given || text == \"solar\" )");
        assertThat(either.bill(Fixtures.yaml(twoDays("peak-credit", "{sizeKw: 8}", "")))
                        .amountDue())
                .isEqualByComparingTo("0.80");
    }

    @Test
    void namesThatNoLeafDeclaresAreFaults() {
        String request = twoDays(
                        "peak-credit",
                        "{technology: sun, sizeKW: 8}",
                        "statements: {peek-rate: []}\nevents: {calls: []}")
                .replace("market:", "markt:");
        assertThat(pointers(request))
                .contains(
                        "/account/attributes/technology",
                        "/account/attributes/sizeKW",
                        "/statements/peek-rate",
                        "/events/calls",
                        "/prices/series/markt");
        assertThat(refusal(LIVE, request)).hasMessageContaining("Did you mean \"sizeKw\"?");
    }

    @Test
    void aGivenStatementReplacesTheHeldOneAndAHoleIsRefused() {
        Bill given = bills(twoDays(
                        "peak-credit",
                        SOLAR,
                        "statements: {peak-rate: [{from: 2019-01-01, value: 9}, {from: 2021-01-01, value: 1}]}"))
                .get(0);
        assertThat(given.components().get(1).amount()).isEqualByComparingTo("30.00");
        assertThat(given.statements()).isEmpty();

        assertThat(pointers(twoDays("peak-credit", "{technology: battery, zone: east}", "")))
                .containsExactly("/statements/peak-rate");
        assertThat(pointers(twoDays(
                        "peak-credit",
                        SOLAR,
                        "statements: {peak-rate: [{from: 2019-01-01, to: 2021-01-01, value: 9}]}")))
                .containsExactly("/statements/peak-rate");
    }

    @Test
    void anEventCountsOverAllItsHoursAndAsksForWhatItNeeds() {
        String call = "events: {call: [{from: 2020-12-31T23:00-05:00, to: 2021-01-01T02:00-05:00}]}";
        String period = "[{from: 2020-12-31, to: 2021-01-01}]";
        String founder = "{technology: battery, connectedOn: 2020-06-30}";

        assertThat(bills(hourly("peak-credit", founder, "2020-12-31", 26, period, call))
                        .get(0)
                        .components())
                .extracting(Component::code, each -> each.amount().toString())
                .contains(tuple("call", "20.00"));
        assertThat(bills(hourly("peak-credit", founder.replace("06-30", "07-01"), "2020-12-31", 26, period, call))
                        .get(0)
                        .components())
                .extracting(Component::code)
                .doesNotContain("call");
        assertThat(pointers(hourly("peak-credit", founder, "2020-12-31", 25, period, call)))
                .containsExactly("/events/call/0");
        assertThat(pointers(hourly("peak-credit", "{technology: battery}", "2020-12-31", 26, period, call)))
                .containsExactly("/account/attributes/connectedOn");
    }

    @Test
    void creditExpiresByAgeAndDemandIsRemembered() {
        String opening = """
                opening:
                  detail:
                    balances: {peak: 300}
                    accrued:
                      - {unit: peak, first: 2020-10-31, last: 2020-10-31, amount: 100}
                      - {unit: peak, first: 2020-11-01, last: 2020-11-01, amount: 200}
                    remembered: {demand: [{first: 2020-11-01, last: 2020-11-30, value: 40}]}
                """;
        Bill bill = bills(twoDays("peak-credit", "{technology: battery}", opening)
                        .replace("perBill: 10}", "perBill: 10}, {code: demand, perKw: 3}"))
                .get(0);

        // Half of 40 kW at $3, and $10. October's $100 is more than two months old on 1 January.
        assertThat(bill.totalCharges()).isEqualByComparingTo("70.00");
        assertThat(bill.movement().get(0).forfeited()).isEqualByComparingTo("100");
        assertThat(peak(bill)).isEqualByComparingTo("161.50");
        assertThat(bill.carried().detail().remembered().get("demand")).hasSize(2);
    }

    @Test
    void aChangingRateIsProratedByDaysAlthoughEachHourIsNetted() {
        List<Integer> firstDayOnly =
                IntStream.range(0, 48).mapToObj(hour -> hour < 24 ? 15 : 10).toList();
        String request = twoDays("peak-credit", "{technology: battery}", "")
                .replace("deliveredKwh: " + Collections.nCopies(48, 0), "deliveredKwh: " + firstDayOnly)
                .replace(
                        "{code: customer, perBill: 10}",
                        "{code: energy, perKwh: 0.1, to: 2021-01-01}, {code: energy, perKwh: 0.2, from: 2021-01-01}");

        // All 120 kWh fall on the first day, but half of them take each day's rate.
        assertThat(bills(request).get(0).totalCharges()).isEqualByComparingTo("18.00");
    }

    @Test
    void aWrongUnitIsAFaultOfItsRule() {
        Refusal refusal = refusal(
                edited(DeclaredExample.LEAF_1, ".times( $period.months() )", ""), twoDays("peak-credit", SOLAR, ""));

        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.RULES);
        assertThat(refusal.faults().get(0).file()).isEqualTo(DeclaredExample.LEAF_1);
        assertThat(refusal)
                .hasMessageContaining("\"Charge for size\"")
                .hasMessageContaining("in $/month, where it needs $");
    }

    @Test
    void aConditionMayNotReadWhatChanges() {
        Calculator calculator =
                edited(DeclaredExample.LEAF_1, "name == \"peak\", any", "name == \"peak\", amount.number > 0");
        assertThat(refusal(calculator, twoDays("peak-credit", SOLAR, "")))
                .hasMessageContaining("changes as the bill is worked out");
    }

    @Test
    void eachLeafHasItsOwnRevisionInForceAndADraftReplacesOnlyItsOwn() {
        Map<String, String> files = DeclaredExample.published(DeclaredExample.drafts());
        files.put(
                DeclaredExample.LEAF_2.replace("rev-0", "rev-1"),
                files.get(DeclaredExample.LEAF_2).replace("pricedAt( $market )", "pricedAt( $market ).times( 2 )"));
        files.put(
                "tariffs/example-power/psc1/leaf-2/rev-1.yaml",
                DraftMark.putOn(files.get("tariffs/example-power/psc1/leaf-2/rev-0.yaml")
                        .replace("revision: 0", "revision: 1")
                        .replace("effective: 2020-01-01", "effective: 2021-01-01")));
        String daily = hourly(
                "peak-credit",
                SOLAR,
                "2020-12-31",
                48,
                "[{from: 2020-12-31, to: 2021-01-01}, {from: 2021-01-01, to: 2021-01-02}]",
                "");
        Function<Bills, List<String>> energy = answer -> answer.bills().stream()
                .map(bill -> bill.components().get(0).amount().toString())
                .toList();

        Calculator drafted = DeclaredExample.calculator(files);
        assertThat(energy.apply(drafted.bill(Fixtures.yaml(daily)))).containsExactly("12.00", "12.00");
        assertThat(energy.apply(drafted.bill(Fixtures.yaml(daily + "rules: {leaf: \"2\", revision: 1}"))))
                .containsExactly("24.00", "24.00");

        Calculator revised = DeclaredExample.calculator(DeclaredExample.published(files));
        Bills both = revised.bill(Fixtures.yaml(daily));
        assertThat(energy.apply(both)).containsExactly("12.00", "24.00");
        assertThat(both.bills().get(0).rulesHash())
                .isNotEqualTo(both.bills().get(1).rulesHash());
        assertThat(energy.apply(revised.bill(Fixtures.yaml(
                        daily + "rules: {hash: " + both.bills().get(0).rulesHash() + "}"))))
                .containsExactly("12.00", "12.00");
    }

    @Test
    void anOptionIsRefusedOnADayWhenOneOfItsLeavesIsNotHeld() {
        Map<String, String> files = DeclaredExample.drafts();
        files.compute(
                "tariffs/example-power/psc1/leaf-2/rev-0.yaml",
                (path, text) -> text.replace("effective: 2020-01-01", "supersedes: 0\neffective: 2021-06-01"));
        assertThat(refusal(
                        DeclaredExample.calculator(DeclaredExample.published(files)),
                        twoDays("peak-credit", SOLAR, "")))
                .hasMessageContaining("needs leaf 2");
    }

    private static String group(String hostPeriods, String second, String periods) {
        return """
                remote:
                  satellites:
                    - {account: {id: a, attributes: {member: true}}, share: 0.333, rates: %s, periods: %s}
                    - {account: {id: b, attributes: {member: true}}, %s, rates: %s, periods: []}
                """.formatted(RATES.replace("10", "1"), periods, second, RATES)
                + hourly("shared-peak", "{technology: battery}", "2020-12-31", 48, hostPeriods, "");
    }

    @Test
    void satellitesHoldTheirOwnCreditAndBillingResumesFromIt() {
        String first = "{from: 2020-12-31, to: 2021-01-01}";
        String second = "{from: 2021-01-01, to: 2021-01-02}";
        String read = "[{from: 2020-12-01, to: 2021-01-02, deliveredKwh: 0}]";
        String leaves = "share: 0.5, leftOn: 2021-01-01";
        List<Bill> bills = bills(group("[" + first + ", " + second + "]", leaves, read));

        // The first day earns $19.50 and the second $12.00. Shares are rounded down.
        assertThat(bills.get(0).allocations())
                .extracting(Allotment::account, each -> each.amount().toString())
                .containsExactly(tuple("a", "6.49"), tuple("b", "9.75"));
        assertThat(bills.get(1).allocations())
                .extracting(
                        Allotment::account,
                        Allotment::kind,
                        each -> each.amount().toString())
                .containsExactly(tuple("a", "earned", "3.99"), tuple("b", "returned", "9.75"));
        assertThat(bills).extracting(bill -> peak(bill).toString()).containsExactly("16.24", "18.24", "17.24");
        assertThat(bills.get(2).received())
                .extracting(each -> each.amount().toString())
                .containsExactly("6.49", "3.99");
        assertThat(bills.get(2).movement().get(0).carried()).isEqualByComparingTo("9.48");

        List<Bill> resumed = bills(group("[" + second + "]", leaves, read) + "opening: "
                + Json.write(bills.get(0).carried()));
        assertThat(Json.write(resumed)).isEqualTo(Json.write(bills.subList(1, 3)));
    }

    @Test
    void aGroupIsRefusedByWhatItLacks() {
        String day = "[{from: 2020-12-31, to: 2021-01-01}]";
        assertThat(pointers(group(day, "share: 0.5", "[]").replace("id: b, attributes: {member: true}", "id: b")))
                .containsExactly("/remote/satellites/1/account/attributes/member");
        assertThat(pointers(group(day, "share: [{share: 0.5}, {from: 2021-01-01, share: 0.7}]", "[]")))
                .contains("/remote/satellites");
        assertThat(pointers(group(day.replace("}", ", disburse: {a: 0.5}}"), "share: 0.5", "[]")))
                .containsExactly("/periods/0/disburse");
    }

    @Test
    void aCustomerWithNoGeneratorIsBilledAtAnyUtilityWithATaxOnATax() {
        String request = """
                account: {id: shop, utility: rge, option: none}
                rates: {pricing: non-hourly, charges: [{code: energy, perKwh: 0.1}, {code: grt, percent: 5}, {code: sales, percent: 8, compounds: true}]}
                periods: [{from: 2012-01-01, to: 2012-02-01, deliveredKwh: 1000}]
                """;
        assertThat(Fixtures.bill(request).amountDue()).isEqualByComparingTo("113.40");
        assertThat(Fixtures.bill(request.replace(", compounds: true", "")).amountDue())
                .isEqualByComparingTo("113.00");
        assertThat(Fixtures.refusal(request.replace("1000", "1000, receivedKwh: 1"))
                        .faults())
                .extracting(Fault::pointer)
                .containsExactly("/periods/0/receivedKwh");
    }
}
