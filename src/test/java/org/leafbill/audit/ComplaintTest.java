package org.leafbill.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leafbill.audit.AuditorTest.ACCOUNT;
import static org.leafbill.audit.AuditorTest.audit;
import static org.leafbill.audit.AuditorTest.cause;
import static org.leafbill.audit.AuditorTest.findings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafbill.Fixtures;
import org.leafbill.billing.Bill;
import org.leafbill.billing.explain.Warning;

/** Audits from what a customer has. The figures are model-labelled: $20 a bill, and 10 cents a kWh after 9 in 2018. */
class ComplaintTest {
    private static final String REQUEST = ACCOUNT + """
            rates:
              pricing: non-hourly
              charges:
                - {code: customer, perBill: 20}
                - {code: energy, to: 2019-01-01, perKwh: 0.09}
                - {code: energy, from: 2019-01-01, perKwh: 0.10}
            """;
    /** Net use of 610, 330, -250, -120, 170 and 540 kWh. */
    private static final List<String> READS = List.of("910,300", "830,500", "600,850", "580,700", "770,600", "940,400");

    /** The half year's bills, each an amount with any balance after a slash. */
    private static String sheet(String bills) {
        StringBuilder csv = new StringBuilder("Read Date,Days Used,Billed kWh,Exported kWh,Bill Amount");
        csv.append(bills.contains("/") ? ",Closing kWh\n" : "\n");
        List<String> each = List.of(bills.split(" ", -1));
        for (int i = 0; i < each.size(); i++) {
            LocalDate from = LocalDate.of(2019, i + 1, 1);
            csv.append((i + 2) + "/1/19," + from.lengthOfMonth() + "," + READS.get(i) + ",$"
                    + each.get(i).replace('/', ',') + "\n");
        }
        return csv.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            81 53 20 20 20 54                         |                     |       |
            81 53 20 20 37 74                         | credit-not-carried  | 6     | 370 kWh brought forward
            111 103 80 78 97 114                      | exports-left-out    | 2 3 4 5 6 7 | sent to the grid
            81 53 45 20 25 74                         | reads-swapped       | 4     | Swapping the kWh delivered
            74.90 49.70 20 20 20 54                   | wrong-rate          | 2 3   | energy rate that ended on 2018-12-31
            95.03/0 60.59/0 20/250 20/370 20/200 61.82/0 | wrong-rate       | 2 3 7 | $0.123 per kWh for energy
            95.03 60.59 20 20 20 61.82                | wrong-rate meter-multiplier | 2 3 7 | $0.123 per kWh
            85.37 57.37 24.37 24.37 24.37 58.37       | extra-charge        | 2 3 4 5 6 7 | $4.37
            142/0 86/0 20/500 20/740 20/400 88/0      | meter-multiplier    | 2 3 4 5 6 7 | reads by 2 gives
            81/0 53/0 20/250 20/297 20/127 61.30/0    | balance-partly-lost | 5     | Losing 73 kWh
            81 53 20 20 25 74                         | balance-partly-lost | 6     | 250 kWh of the balance
            """)
    void namesACauseThatIsBorneOut(String bills, String kind, String rows, String words) {
        Audit audit = audit(REQUEST, sheet(bills));
        List<String> faults = findings(audit).stream()
                .filter(finding -> !finding.contains("follows"))
                .toList();
        if (kind == null) {
            assertThat(audit.differences()).isZero();
            return;
        }
        assertThat(faults)
                .containsExactlyElementsOf(Stream.of(rows.split(" "))
                        .map(row -> row + " explained " + kind)
                        .toList());
        assertThat(cause(audit, Integer.parseInt(rows.substring(0, 1)) - 1)).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"85.37 53 20 20 20 54, 2", "142 53 20 20 20 54, 2", "81 53 20 20 20 61.30, 7"})
    void aFigureFittedToOneBillIsNoCause(String bills, int row) {
        assertThat(findings(audit(REQUEST, sheet(bills)))).containsExactly(row + " unexplained");
    }

    @Test
    void billsThatAreOffByChanceGetNoCause() {
        Random random = new Random(15);
        for (int round = 0; round < 3; round++) {
            String bills = Stream.of(81, 53, 20, 20, 20, 54)
                    .map(right -> BigDecimal.valueOf(right * 100L + 2 + random.nextInt(900), 2)
                            .toPlainString())
                    .collect(Collectors.joining(" "));
            assertThat(findings(audit(REQUEST, sheet(bills))))
                    .as(bills)
                    .hasSize(6)
                    .allMatch(row -> row.endsWith("unexplained"));
        }
    }

    @Test
    void readsMonthsAndTimePeriodsThatNameNoDirection() {
        String request = """
                account: {id: home, utility: nyseg, option: none}
                rates:
                  pricing: non-hourly
                  timePeriods: [{name: on-peak, days: [mon], from: "07:00", to: "23:00"}, {name: off-peak}]
                  charges: [{code: energy, perKwh: {on-peak: 0.20, off-peak: 0.05}}]
                """;
        Audit audit = audit(request, "Month,On Peak kWh,Off Peak kWh,Total kWh,Amount\nJan 2019,100,400,500,40\n");
        assertThat(audit.differences()).isZero();
        assertThat(audit.periods().get(0).to()).isEqualTo("2019-02-01");
    }

    /** The customer charge is $25.00 and energy 9.902 cents; 2 cents a kWh and 30 cents stand for what is not held. */
    @Test
    void incompleteRatesGiveWhatIsLeftOverAndNoCause() {
        String request = "account: {id: shop, utility: national-grid, option: none, serviceClass: '2'}";
        List<String> bills = List.of(
                "500,84.81", "1000,144.32", "1500,203.83", "1000,184.32", "2000,263.34", "500,84.81", "0,25.30");
        StringBuilder csv = new StringBuilder("Month,kWh,Amount\n");
        StringBuilder idle = new StringBuilder(csv);
        for (int i = 0; i < bills.size(); i++) {
            csv.append("2026-0" + (i + 1) + "," + bills.get(i) + "\n");
            idle.append("2026-0" + (i + 1) + ",0,25.30\n");
        }
        Audit audit = audit(request, csv.toString());
        assertThat(audit.incomplete()).singleElement().asString().contains("delivery rates only");
        assertThat(audit.accounts().get(0).owed()).isNull();
        assertThat(audit.periods())
                .filteredOn(period -> period.leftOver().standsOut())
                .singleElement()
                .satisfies(period -> {
                    assertThat(period.row()).isEqualTo(5);
                    assertThat(period.leftOver().perKwh()).isEqualByComparingTo("0.0603");
                    assertThat(period.leftOver().usual()).isEqualByComparingTo("20.30");
                });
        assertThat(AuditReport.of(audit)).contains("It is not a sum owed").doesNotContain("is owed");
        assertThat(findings(audit(request, idle.toString()))).hasSize(7).allMatch(row -> row.endsWith("unexplained"));
    }

    @Test
    void theReportGivesTheSumOwedAndTheClauseAndKeepsTextAsText() {
        Audit audit = audit(REQUEST.replace("id: example", "id: '<b>shop'"), sheet("81 53 20 20 37 74"));
        assertThat(AuditReport.of(audit))
                .contains(
                        "The customer is owed $37.00.",
                        "Credit not carried forward",
                        "leaf 117.33, revision 10",
                        ", clause ",
                        "&lt;b&gt;shop")
                .doesNotContain("<b>");
        assertThat(AuditTables.of(audit).get(0).rows().iterator().next())
                .contains(LocalDate.of(2019, 1, 1), new BigDecimal("81.00"));
    }

    @Test
    void aStoredAccountRefusesAnotherAccountsFile() {
        String csv = "Account,Month,Delivered,Received,Amount\nother,2019-01,910,300,81\n";
        assertThatThrownBy(() -> Auditor.audit(
                        Fixtures.CALCULATOR,
                        Fixtures.yaml(REQUEST),
                        AuditorTest.file(csv),
                        Auditor.Options.USUAL,
                        new Auditor.StoredAccount("example", day -> null)))
                .hasMessageContaining("billed.csv:2")
                .hasMessageContaining("\"other\"");
        assertThat(audit(REQUEST, csv).warnings()).extracting(Warning::code).contains("another-account");
    }

    /** The second month's 240 kW is billed as half of the first's 800, so the first must be remembered. */
    @Test
    void carriesARatchetFromRowToRowAndReadsADeclaredInput() {
        String terms = """
                account: {id: mill, utility: national-grid, option: none, serviceClass: "3",
                          attributes: {voltage: primary, reactiveBilled: true}}
                """;
        List<Bill> bills = Fixtures.CALCULATOR.bill(Fixtures.yaml(terms + """
                periods:
                  - {from: 2025-12-01, to: 2026-01-01, deliveredKwh: 182000, demandKw: 800, attributes: {reactiveRkva: 400}}
                  - {from: 2026-01-01, to: 2026-02-01, deliveredKwh: 74000, demandKw: 240, attributes: {reactiveRkva: 170}}
                """)).bills();
        assertThat(bills.get(1).lines()).anyMatch(line -> line.quantity().compareTo(BigDecimal.valueOf(400)) == 0);
        Audit audit = audit(
                terms,
                "Month,kWh,Demand,Reactive RkVA,Amount\n2025-12,182000,800,400,"
                        + bills.get(0).amountDue().add(BigDecimal.TEN) + "\n2026-01,74000,240,170,"
                        + bills.get(1).amountDue() + "\n");
        assertThat(findings(audit)).containsExactly("2 unexplained");
        assertThat(audit.periods().get(1).fromBilledBalance().amount())
                .isEqualTo(bills.get(1).amountDue());
    }
}
