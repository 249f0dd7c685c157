package org.leafbill.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leafbill.audit.AuditorTest.audit;
import static org.leafbill.audit.AuditorTest.findings;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The figures are model-labelled examples. The array sends 1,000, 2,000, 3,000 and 1,000 kWh. Each 1,000 earns $84.12,
 * and $20 more for a subscriber. The home has half and $170 of charges, and the shop has 30% and $30 of charges.
 */
class GroupAuditTest {
    private static final String RATES =
            "{pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}";
    private static final String HOST = "20/16.82 20/50.46 20/100.93 20/117.75";
    private static final String HOME = "117.94/0 65.88/0 13.82/0 117.94/0";
    private static final String SHOP = "0/1.23 0/33.70 0/97.40 0/98.63";
    private static final String HEADINGS = "Account,From,To,Delivered,Amount billed,Bank\n";
    private static final String COMMUNITY = community();

    private static String community() {
        int hours = 120 * 24;
        Map<Integer, Integer> sent = Map.of(36, 1000, 32 * 24 + 12, 2000, 60 * 24 + 12, 3000, 91 * 24 + 12, 1000);
        return """
                account: {id: array, utility: national-grid, option: cdg, installedOn: 2021-05-10, attributes:
                  {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary, tranche: "1"}}
                rates: &rates %s
                statements:
                  capacity-1: [{from: 2017-01-01, value: 0.01}]
                  environmental: [{from: 2017-01-01, value: 0.03}]
                  drv: [{from: 2017-01-01, value: 60}]
                  community-credit: [{from: 2017-01-01, value: 0.02}]
                intervals: {start: "2026-01-01T00:00-05:00", minutes: 60, deliveredKwh: %s, receivedKwh: %s}
                prices: {start: "2026-01-01T00:00-05:00", series: {lbmp: %s}}
                remote:
                  satellites:
                    - {account: {id: home, serviceClass: "1"}, share: 0.5, rates: *rates}
                    - {account: {id: shop, serviceClass: "2"}, share: 0.3, rates: *rates}
                """.formatted(
                        RATES,
                        Collections.nCopies(hours, 0),
                        IntStream.range(0, hours)
                                .mapToObj(hour -> sent.getOrDefault(hour, 0))
                                .toList(),
                        Collections.nCopies(hours, "0.04"));
    }

    /** An account's bills from January, each an amount with any bank after a slash. */
    private static String rows(String account, int day, String reads, String bills) {
        StringBuilder csv = new StringBuilder();
        LocalDate from = LocalDate.of(2026, 1, day);
        for (String bill : bills.split(" ", -1)) {
            csv.append(account + "," + from + "," + from.plusMonths(1) + "," + reads + "," + bill.replace('/', ',')
                    + "\n");
            from = from.plusMonths(1);
        }
        return csv.toString();
    }

    private static Audit whole(String host, String home) {
        return audit(
                COMMUNITY,
                HEADINGS + rows("array", 1, "", host) + rows("home", 10, "1500", home) + rows("shop", 10, "100", SHOP));
    }

    @Test
    void aGroupsRightBillsAgree() {
        Audit audit = whole(HOST, HOME);
        assertThat(findings(audit)).isEmpty();
        assertThat(audit.periods()).hasSize(12);
    }

    @Test
    void aWrongShareShowsOnTheSubscribersBillsAndInTheHostsBank() {
        Audit audit = whole("20/25.23 20/75.70 20/151.40 20/176.63", "128.36/0 86.71/0 45.06/0 128.36/0");
        assertThat(findings(audit)).hasSize(8).allMatch(finding -> finding.endsWith(" explained wrong-share"));
        assertThat(audit.periods().get(1).causes().get(0).text()).contains("a share of 40% in place of 50%");
        assertThat(audit.accounts())
                .filteredOn(account -> account.account().equals("home"))
                .singleElement()
                .satisfies(home -> assertThat(home.owed()).isEqualByComparingTo("72.91"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            home | 1500 | 117.94 170 13.82 117.94   | 3 explained subscriber-left-out
            home | 1500 | 170 13.82 13.82 117.94    | 2 explained credit-applied-late, 3 follows 2
            home | 1500 | 170/0 170/0 0/142.36 0/24.42 | 2 explained credit-applied-late, 3 explained credit-applied-late, 4 follows 2 3, 5 follows 4
            home | 1500 | 170 117.94 65.88 13.82    | 2 explained credit-applied-late, 3 explained credit-applied-late, 4 explained credit-applied-late, 5 explained credit-applied-late
            home | 1500 | 138.77 65.88 13.82 117.94 | 2 explained wrong-share
            home | 1500 | 128.36 65.88 13.82 117.94 | 2 unexplained
            shop | 100  | 0/1.23 0/23.29 0/71.38 0/67.41 | 3 explained wrong-share, 4 explained wrong-share, 5 explained wrong-share
            """)
    void aSubscriberNeedsOnlyItsOwnBills(String account, String reads, String bills, String found) {
        String periods = IntStream.rangeClosed(1, 4)
                .mapToObj(month -> "{from: 2026-0" + month + "-01, to: 2026-0" + (month + 1) + "-01}")
                .collect(Collectors.joining(", ", "periods: [", "]\n"));
        assertThat(String.join(", ", findings(audit(COMMUNITY + periods, HEADINGS + rows(account, 10, reads, bills)))))
                .isEqualTo(found);
    }

    /** The dam's 5,000 and 4,000 spare kWh are worth $500 and $400, less its own $20. The office has 60% of the rest. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            232 176.80 |
            520 176.80 | 4 explained subscriber-left-out
            304 230.20 | 4 explained wrong-share, 5 explained wrong-share
            """)
    void auditsAGroupThatDrawsOnOneBalance(String office, String found) {
        String request = """
                account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-09-08}
                rates: &rates %s
                remote: {crediting: monetary, satellites: [{account: {id: office}, share: 0.6, rates: *rates}]}
                """.formatted(RATES);
        String csv = "Account,From,To,Delivered,Received,Amount\n" + rows("dam", 1, "0,5000", "0")
                + "dam,2026-02-01,2026-03-01,0,4000,0\n" + rows("office", 10, "5000,", office);
        assertThat(String.join(", ", findings(audit(request, csv)))).isEqualTo(Objects.requireNonNullElse(found, ""));
    }

    @Test
    void aRowOfAnUnknownAccountIsRefused() {
        assertThatThrownBy(() -> audit(COMMUNITY, HEADINGS + rows("hone", 10, "1500", HOME)))
                .hasMessageContaining("billed.csv:2")
                .hasMessageContaining("home");
    }
}
