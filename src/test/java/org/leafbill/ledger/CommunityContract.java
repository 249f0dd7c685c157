package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafbill.ExampleCommunity;
import org.leafbill.Fixtures;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.formats.table.Csv;
import org.leafbill.input.Json;
import org.leafbill.input.Refusal;

/** Community solar in the ledger, and its host's report. Expected values are model-labelled. */
abstract class CommunityContract extends Counter {
    private static final int MONTHS = 4;

    /** A subscriber from one month up to another, which then leaves or closes. */
    private record Member(String id, int joins, int ends, boolean closes, BigDecimal share, int kwh) {
        boolean in(int month) {
            return month >= joins && month < ends;
        }

        String terms() {
            String own = ExampleCommunity.subscriber(id);
            return closes && ends < MONTHS
                    ? own.replace(
                            "\"serviceClass\"",
                            "\"closedOn\": \"" + ExampleCommunity.day(ends) + "\", \"serviceClass\"")
                    : own;
        }
    }

    @Test
    void theReportFollowsEachDollarFromTheArrayToTheBill() throws IOException {
        put(
                "@",
                "{" + ExampleCommunity.host("@") + ", \"remote\": {\"satellites\": [{\"share\": 0.5, "
                        + ExampleCommunity.subscriber("@-home") + "}]}}");
        read("@", ExampleCommunity.exports(0, 10_000));
        read("@-home", ExampleCommunity.usage(0, 1, month -> 800));
        read("@", ExampleCommunity.exports(1, 0));

        HostReport report = HostReports.of(database, id, null, null);

        // Energy is 10,000 kWh × $0.04 × 1.103 for losses. The home's half takes in the Community Credit, and the
        // host's does not.
        assertThat(report.earned())
                .filteredOn(each -> each.amount().signum() != 0)
                .extracting(HostReport.Earned::code, each -> each.amount().toString())
                .containsExactlyInAnyOrder(
                        tuple("energy", "441.20"),
                        tuple("capacity", "100.00"),
                        tuple("environmental", "300.00"),
                        tuple("community-credit", "200.00"),
                        tuple("other", "-100.00"));
        // Of the home's $100 of charges it keeps a tenth. The utility keeps 1%, and the host is paid the other $89.
        ByteArrayOutputStream sheet = new ByteArrayOutputStream();
        Csv.write(HostReportTables.of(report).subList(2, 3), sheet);
        assertThat(sheet.toString(StandardCharsets.UTF_8))
                .contains(
                        id + ",dollars,0.00,941.20,-520.60,0.00,90.00,0.00,0.00,89.00,1.00,0.00,420.60",
                        id + "-home,dollars,0.00,0.00,520.60,0.00,-90.00,0.00,10.00,0.00,0.00,0.00,420.60");
        assertThat(report.nextForfeiture().amount()).isEqualByComparingTo("420.60");
        assertThat(report.nextForfeiture().on()).isEqualTo("2028-05-09");

        HostReport may = HostReports.of(database, id, ExampleCommunity.day(2), null);
        assertThat(may.totals().get(0).opening()).isEqualByComparingTo("931.20");
        assertThat(may.totals().get(0).banked()).isEqualByComparingTo("841.20");
        refused(Refusal.Kind.INVALID, () -> HostReports.of(database, id + "-home", null, null));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void creditIsConservedAndTheBillsAreTheStatelessOnesThroughJoinsDeparturesAndRebills(int seed) {
        Random random = new Random(seed * 7919L);
        int[] exports = random.ints(MONTHS, 0, 9000).toArray();
        List<Member> members = IntStream.range(0, 5)
                .mapToObj(i -> {
                    int joins = i == 0 ? 0 : random.nextInt(2);
                    return new Member(
                            id + "-s" + i,
                            joins,
                            i == 0 ? MONTHS : joins + 1 + random.nextInt(MONTHS - joins),
                            random.nextBoolean(),
                            BigDecimal.valueOf(1 + random.nextInt(1999), 4),
                            random.nextInt(900));
                })
                .toList();
        members.forEach(member -> put(member.id(), "{" + member.terms() + "}"));
        for (int month = 0; month < MONTHS; month++) {
            postMonth(month, exports[month], members, random, seed % 2 == 0);
            if (random.nextBoolean() || month == MONTHS - 1) {
                int corrected = random.nextInt(month + 1);
                exports[corrected] = random.nextInt(9000);
                rebill("@", "{" + ExampleCommunity.exports(corrected, exports[corrected]) + "}");
            }
        }

        Bills stateless = stateless(exports, members);
        for (String account :
                Stream.concat(Stream.of(id), members.stream().map(Member::id)).toList()) {
            List<JsonNode> posted = accounts.bills(account, 0, 500, false).items().stream()
                    .map(Accounts.Recorded::bill)
                    .toList();
            assertThat(posted.stream().map(CommunityContract::money))
                    .as(account)
                    .containsExactlyElementsOf(stateless.bills().stream()
                            .filter(bill -> bill.account().equals(account))
                            .map(bill -> money(Nodes.tree(Json.write(bill))))
                            .toList());
            assertThat(account.equals(id) ? "" : posted.toString().replace(account, ""))
                    .doesNotContain(id + "-s");
        }
        HostReport report = HostReports.of(database, id, null, null);
        HostReport.Holder total = report.totals().get(0);
        assertThat(total.earned())
                .isEqualByComparingTo(sum(report.earned().stream().map(HostReport.Earned::amount)))
                .isEqualByComparingTo(sum(
                        Stream.of(total.applied(), total.banked(), total.paidOut(), total.fee(), total.forfeited())));
        assertThat(total.banked()).isEqualByComparingTo(sum(stateless.closing().balances().values().stream()));
        assertThat(total.applied())
                .isEqualByComparingTo(sum(stateless.bills().stream().map(Bill::creditApplied)));
        assertThat(total.paidOut()).isEqualByComparingTo(stateless.paidOut());
    }

    private void postMonth(int month, int exported, List<Member> members, Random random, boolean asCycle) {
        List<Member> now = new ArrayList<>(
                members.stream().filter(member -> member.in(month)).toList());
        String seats = now.stream()
                .map(member -> "{\"account\": {\"id\": \"%s\"}, \"share\": %s}".formatted(member.id(), member.share()))
                .collect(Collectors.joining(","));
        put(
                "@",
                "{" + (month == 0 ? "" : "\"from\": \"" + ExampleCommunity.day(month) + "\", ")
                        + ExampleCommunity.host("@") + ", \"remote\": {\"satellites\": [" + seats + "]}}");
        Collections.shuffle(now, random);
        Map<String, String> reads = new LinkedHashMap<>(Map.of(id, ExampleCommunity.exports(month, exported)));
        now.forEach(member -> reads.put(member.id(), ExampleCommunity.usage(month, month + 1, unused -> member.kwh())));
        if (!asCycle) {
            reads.forEach(this::read);
            return;
        }
        List<String> items = new ArrayList<>();
        reads.forEach((account, read) -> items.add(0, "{\"account\": \"" + account + "\", " + read + "}"));
        assertThat(new Postings(database, CLOCK)
                        .post(
                                Cycle.of(yaml("{\"reads\": " + items + "}"), false),
                                Fixtures.CALCULATOR,
                                null,
                                "clerk",
                                done -> {})
                        .refused())
                .isEmpty();
    }

    private Bills stateless(int[] exports, List<Member> members) {
        List<String> satellites = members.stream()
                .map(member -> "{%s, \"share\": [{\"from\": \"%s\", \"share\": %s}], %s%s}"
                        .formatted(
                                member.terms(),
                                ExampleCommunity.day(member.joins()),
                                member.share(),
                                member.closes() || member.ends() == MONTHS
                                        ? ""
                                        : "\"leftOn\": \"" + ExampleCommunity.day(member.ends()) + "\", ",
                                ExampleCommunity.usage(member.joins(), member.ends(), month -> member.kwh())))
                .toList();
        return Fixtures.CALCULATOR.bill(yaml("{" + ExampleCommunity.host("@") + ", "
                + ExampleCommunity.exports(0, exports) + ", \"remote\": {\"satellites\": " + satellites + "}}"));
    }

    private void read(String account, String read) {
        ledger.post(account.replace("@", id), yaml("{" + read + "}"), null, "clerk");
    }

    private static List<String> money(JsonNode bill) {
        return Stream.of("to", "totalCharges", "creditApplied", "amountDue", "paidOut", "bank")
                .map(field -> bill.path(field).asText())
                .toList();
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
