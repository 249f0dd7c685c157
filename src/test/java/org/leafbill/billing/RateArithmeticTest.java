package org.leafbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafbill.Fixtures;

/** Model-labelled values, worked out from the readings and not from the code. All rates are examples. */
class RateArithmeticTest {
    private static final String SOLAR =
            "account: {id: a, utility: nyseg, option: solar-non-residential, installedOn: 2016-05-01}\n";
    private static final String ON_AND_OFF = "{code: energy, perKwh: {on: 1, off: 1}}";
    private static final String CHANGING =
            "{code: energy, perKwh: 0.10, to: 2018-06-11}, {code: energy, perKwh: 0.16, from: 2018-06-11}";
    private static final String BLOCKS = "{code: energy, perKwh: [{upTo: 500, rate: 0.10}, {rate: 0.05}]}";

    @Test
    void aChangeOfRateIsProratedByDaysWithALineForEach() {
        Bill bill = bill(june(
                CHANGING + ", {code: c, perBill: 10, to: 2018-06-11}, {code: c, perBill: 20, from: 2018-06-11}",
                1000,
                100));
        assertThat(amounts(bill)).containsExactly("30.00", "96.00", "3.33", "13.33");
    }

    @Test
    void excessIsValuedAtTheDayWeightedRate() {
        // 1,000 kWh at (10 × 0.10 + 20 × 0.16) / 30 is $140, of which the $70 bill takes half.
        Bill bill = bill(june(CHANGING + ", {code: demand, perKw: 7}", 0, 1000));
        assertThat(bill.creditApplied()).isEqualByComparingTo("70");
        assertThat(bill.carried().kwh().get("all")).isEqualByComparingTo("500");
    }

    @Test
    void aThirdThatLandsOnHalfACentRoundsUp() {
        // 100 / 3 kWh at $0.03015 is $1.005 exactly.
        String charges = "{code: energy, perKwh: 0.03015, to: 2018-06-11}, {code: energy, perKwh: 0, from: 2018-06-11}";
        assertThat(bill(june(charges, 100, 0)).amountDue()).isEqualByComparingTo("1.01");
    }

    @Test
    void hourlyPricingUsesEachHoursOwnDatedRate() {
        Bill bill =
                bill(SOLAR + """
                rates:
                  pricing: hourly
                  charges:
                    - {code: customer, perBill: 10}
                    - {code: energy, perKwh: 0.10, to: 2018-06-02}
                    - {code: energy, perKwh: 0.25, from: 2018-06-02}
                periods: [{from: 2018-06-01, to: 2018-06-03}]
                intervals: {start: 2018-06-01, minutes: 60, deliveredKwh: %s, receivedKwh: %s}
                """.formatted(list(48, hour -> hour < 24 ? 2 : 0), list(48, hour -> hour < 24 ? 0 : 1)));
        assertThat(bill.totalCharges()).isEqualByComparingTo("14.80");
        assertThat(bill.creditApplied()).isEqualByComparingTo("6.00");
    }

    @Test
    void daysWithNoRateAreRefusedAndNamed() {
        assertThat(Fixtures.refusal(june(CHANGING.replace("from: 2018-06-11", "from: 2018-06-14"), 100, 0)))
                .hasMessageContaining("has no rate from 2018-06-11 through 2018-06-13");
    }

    @Test
    void blocksApplyToTheNetKwhBilled() {
        assertThat(amounts(bill(june(BLOCKS, 1000, 200) + "opening: {kwh: {all: 100}}")))
                .containsExactly("50.00", "10.00");
    }

    @Test
    void excessEarnsTheFirstBlocksRate() {
        assertThat(bill(june(BLOCKS + ", {code: demand, perKw: 20}", 0, 1000)).creditApplied())
                .isEqualByComparingTo("100");
    }

    @Test
    void theMinimumComesBeforeCreditAndTaxAfterIt() {
        String charges =
                "{code: tax, percent: 4}, {code: least, minimum: 30}, {code: demand, perKw: 0.5}, {code: energy, perKwh: 0.10}";
        assertThat(amounts(bill(june(charges, 0, 200)))).containsExactly("5.00", "0.00", "25.00", "-20.00", "0.40");
    }

    @Test
    void aDailyChargeCountsALeapDay() {
        String request = monthly("{code: customer, perDay: 0.55}", "2020-02-01", "2020-03-01", 0, 0);
        assertThat(bill(request).amountDue()).isEqualByComparingTo("15.95");
    }

    @Test
    void seasonsTurnOnTheFirstOfTheMonth() {
        String charges =
                "{code: energy, perKwh: 0.06, months: [apr, may]}, {code: energy, perKwh: 0.09, months: [6, 7]}";
        assertThat(amounts(bill(monthly(charges, "2018-05-22", "2018-06-21", 600, 0))))
                .containsExactly("12.00", "36.00");
    }

    @Test
    void aChargeThatIsNotCreditableNeitherEarnsNorIsOffset() {
        Bill bill = bill(june("""
                {code: demand, perKw: 5}, {code: fee, perBill: 7, creditable: false}, \
                {code: energy, perKwh: 0.10}, {code: sbc, perKwh: 0.05, creditable: false}""", 0, 1000));
        assertThat(bill.amountDue()).isEqualByComparingTo("7");
        assertThat(bill.carried().kwh().get("all")).isEqualByComparingTo("500");
    }

    @ParameterizedTest
    @CsvSource({
        "2018-07-04, 2018-07-03, 2018-07-05, 15.00, 33.00",
        "07-04, 2018-07-03, 2018-07-05, 15.00, 33.00",
        "last mon of may, 2018-05-28, 2018-05-30, 15.00, 33.00",
        "last mon of may, 2018-05-21, 2018-05-23, 30.00, 18.00"
    })
    void aHolidayIsNotAWeekday(String holiday, String from, String to, String on, String off) {
        String calendar =
                window("days: [mon, tue, wed, thu, fri], from: '07:00', to: '22:00'") + ", holidays: [" + holiday + "]";
        assertThat(amounts(bill(metered("non-hourly", ON_AND_OFF, calendar, from, to, 48, hour -> 1))))
                .containsExactly(on, off);
    }

    @ParameterizedTest
    @CsvSource({"hourly", "non-hourly"})
    void anHourThatStraddlesAnEdgeIsSplitByMinutes(String pricing) {
        // Hour h uses h kWh: half of 7, and 8 to 21, are on-peak.
        String calendar = window("from: '07:30', to: '22:00'");
        assertThat(amounts(bill(metered(pricing, ON_AND_OFF, calendar, "2018-06-01", "2018-06-02", 24, hour -> hour))))
                .containsExactly("206.50", "69.50");
    }

    @Test
    void eachTimePeriodHasItsOwnDemand() {
        // 2 kWh in the quarter hour from noon is 8 kW, and 3 kWh at 03:00 is 12 kW.
        String request = metered(
                "non-hourly",
                "{code: demand, perKw: {on: 10, off: 1}}",
                window("from: '07:00', to: '22:00'"),
                "2018-06-01",
                "2018-06-02",
                96,
                slot -> slot == 12 ? 3 : slot == 48 ? 2 : 1);
        assertThat(amounts(bill(request.replace("minutes: 60", "minutes: 15")))).containsExactly("80.00", "12.00");
    }

    @ParameterizedTest
    @CsvSource({"2018-03-11, 2018-03-12, 23, 2.53", "2018-11-04, 2018-11-05, 25, 3.00"})
    void theShortAndLongDaysArePricedByElapsedHour(String from, String to, int hours, String due) {
        String request = metered("hourly", "{code: supply, perKwh: hourly}", "", from, to, 30, hour -> 1)
                + "prices: {start: %s, series: {supply: %s}}".formatted(from, list(hours, hour -> hour + "e-2"));
        assertThat(bill(request).amountDue()).isEqualByComparingTo(due);
    }

    @ParameterizedTest
    @CsvSource({
        "2018-03-11, 2018-03-12, local, 1.00, 22.00",
        "2018-03-11, 2018-03-12, standard, 2.00, 21.00",
        "2018-11-04, 2018-11-05, local, 3.00, 22.00",
        "2018-11-04, 2018-11-05, standard, 2.00, 23.00"
    })
    void timePeriodsFollowTheirClockAsItChanges(String from, String to, String clock, String on, String off) {
        String calendar = window("from: '01:00', to: '03:00'") + ", clock: " + clock;
        assertThat(amounts(bill(metered("non-hourly", ON_AND_OFF, calendar, from, to, 30, hour -> 1))))
                .containsExactly(on, off);
    }

    @ParameterizedTest
    @CsvSource({"0.49999999999999994, 10.00", "0.50000000000000006, 10.01"})
    void longReadingsKeepEveryDigit(String reading, String due) {
        // In binary floating point both sums are 1,000.5.
        String request = metered(
                "hourly",
                "{code: energy, perKwh: 0.01}",
                "",
                "2018-06-01",
                "2018-06-02",
                24,
                hour -> hour == 0 ? reading : hour == 1 ? "1000" : "0");
        assertThat(bill(request).amountDue()).isEqualByComparingTo(due);
    }

    private static Bill bill(String request) {
        return Fixtures.bill(request).bills().get(0);
    }

    private static List<String> amounts(Bill bill) {
        return bill.lines().stream().map(line -> line.amount().toPlainString()).toList();
    }

    private static String june(String charges, int delivered, int received) {
        return monthly(charges, "2018-06-01", "2018-07-01", delivered, received);
    }

    private static String monthly(String charges, String from, String to, int delivered, int received) {
        return SOLAR + """
                rates: {pricing: non-hourly, charges: [%s]}
                periods: [{from: %s, to: %s, deliveredKwh: %d, receivedKwh: %d, demandKw: 10}]
                """.formatted(charges, from, to, delivered, received);
    }

    private static String window(String on) {
        return "timePeriods: [{name: on, " + on + "}, {name: off}]";
    }

    private static String metered(
            String pricing,
            String charges,
            String calendar,
            String from,
            String to,
            int count,
            IntFunction<Object> kwh) {
        return SOLAR
                + """
                rates: {pricing: %s, charges: [%s], %s}
                periods: [{from: %s, to: %s}]
                intervals: {start: %s, minutes: 60, deliveredKwh: %s, receivedKwh: %s}
                """.formatted(pricing, charges, calendar, from, to, from, list(count, kwh), list(count, slot -> 0));
    }

    private static List<Object> list(int count, IntFunction<Object> value) {
        return IntStream.range(0, count).mapToObj(value).toList();
    }
}
