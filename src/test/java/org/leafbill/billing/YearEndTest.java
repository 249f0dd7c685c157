package org.leafbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafbill.Fixtures;

/** Model-labelled values for a farm's year end, on example rates. */
class YearEndTest {
    private static final String CASH_OUT = """
            account: {id: a, utility: rge, option: farm-wind, installedOn: 2015-06-10, yearEndOn: 04-01}
            rates: {pricing: non-hourly, charges: [{code: customer, perBill: 20}], avoidedCost: %s}
            opening: {kwh: {all: 1000}}
            periods: [{from: 2019-03-15, to: 2019-04-15, deliveredKwh: 100, receivedKwh: 600}]
            interpretations: {year-end: cash-out}
            """;

    @ParameterizedTest
    @CsvSource({
        "2016-02-29, 2019-02-01, 2019-02-28, 2019-03-01, 0",
        "2016-02-29, 2020-02-01, 2020-02-29, 2020-03-01, 0",
        "2016-02-29, 2019-02-01, 2019-03-01, 2019-04-01, 0",
        "2016-05-01, 2019-04-01, 2019-05-01, 2019-06-01, 0",
        "2016-05-01, 2019-04-01, 2019-05-01T12:00-04:00, 2019-06-01, 0",
        "2016-05-01, 2019-04-01, 2019-05-01T00:00-05:00, 2019-06-01, 0",
        "2016-05-01, 2019-04-01, 2019-04-30, 2019-06-01, 1",
        "2016-05-01, 2019-04-01, 2019-04-30T12:00-04:00, 2019-06-01, 1"
    })
    void exactlyOneBillEndsTheYear(String installed, String from, String read, String to, int holder) {
        List<Bill> bills =
                Fixtures.bill("""
                account: {id: a, utility: rge, option: farm-wind, installedOn: %s}
                rates: {pricing: non-hourly, charges: [{code: customer, perBill: 20}]}
                periods:
                  - {from: '%s', to: '%s', deliveredKwh: 0, receivedKwh: 10}
                  - {from: '%s', to: '%s', deliveredKwh: 0, receivedKwh: 10}
                """.formatted(installed, from, read, read, to)).bills();
        assertThat(IntStream.range(0, 2)
                        .filter(i -> bills.get(i).warnings().stream()
                                .anyMatch(warning -> warning.code().equals("year-end"))))
                .containsExactly(holder);
    }

    @ParameterizedTest
    @CsvSource({"'{}', 75", "'{asKnownOn: 2019-05-01}', 75", "'{revision: 10, encoding: 1}', 0"})
    void onlyTheFirstEncodingMissesAYearThatEndsOnAReadDate(String rules, String paid) {
        String march = CASH_OUT.formatted("0.05").replace("2019-03-15, to: 2019-04-15", "2019-03-01, to: 2019-04-01");
        assertThat(Fixtures.bill(march + "rules: " + rules).paidOut()).isEqualByComparingTo(paid);
    }

    @Test
    void datedAvoidedCostIsWeightedByDays() {
        // 73 days at 0.02 and 292 at 0.07 average 0.06.
        Bills bills =
                Fixtures.bill(CASH_OUT.formatted("[{perKwh: 0.02, to: 2018-06-13}, {perKwh: 0.07, from: 2018-06-13}]"));
        assertThat(bills.paidOut()).isEqualByComparingTo("90");
        assertThat(bills.amountDue()).isEqualByComparingTo("20");
        assertThat(bills.closing().balances()).isEmpty();
    }

    @Test
    void hourlyAvoidedCostIsAveragedOverTheYearsHoursOnly() {
        // A quarter of the year's 8,760 hours at 0.10 and the rest at 0.02 average 0.04.
        List<String> prices = IntStream.range(0, 9200)
                .mapToObj(hour -> hour < 2190 ? "0.10" : hour < 8760 ? "0.02" : "9")
                .toList();
        Bills bills = Fixtures.bill(
                CASH_OUT.formatted("hourly") + "prices: {start: 2018-04-01, series: {avoidedCost: " + prices + "}}");
        assertThat(bills.paidOut()).isEqualByComparingTo("60");
    }

    @Test
    void aYearWithoutAllItsAvoidedCostIsRefused() {
        assertThat(Fixtures.refusal(CASH_OUT.formatted("[{perKwh: 0.07, from: 2019-01-01}]")))
                .hasMessageContaining("no rate from 2018-04-01 through 2018-12-31");
    }

    @Test
    void aChosenYearEndReplacesTheAnniversary() {
        Bills bills = Fixtures.bill(
                CASH_OUT.formatted("0.05").replace("2019-03-15, to: 2019-04-15", "2019-06-01, to: 2019-07-01"));
        assertThat(bills.paidOut()).isZero();
        assertThat(bills.closing().kwh().get("all")).isEqualByComparingTo("1500");
    }
}
