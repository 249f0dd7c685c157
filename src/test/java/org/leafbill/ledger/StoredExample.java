package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import org.leafbill.RunningService;

/** Something of every kind that a service stores, all of it made up. */
final class StoredExample {
    private static final String JANUARY = "periods: [" + LedgerContract.period(0, 0, 1000) + "]";

    private StoredExample() {}

    static void write(RunningService service) throws Exception {
        String draft = "{utility: nyseg, leaf: '117.33', example: true, effective: %s}";
        ok(service.send("POST", "/v1/drafts", draft.formatted("2019-02-01")));
        ok(service.send("POST", "/v1/drafts/nyseg/117.33/11/publish", "reason: An example."));
        ok(service.send("POST", "/v1/drafts", draft.formatted("2030-01-01")));

        ok(service.send("PUT", "/v1/accounts/barn", LedgerContract.SOLAR + "opening: {kwh: {all: 100}}"));
        ok(service.send("POST", "/v1/accounts/barn/bills", JANUARY, "Idempotency-Key", "january"));
        ok(service.send("POST", "/v1/accounts/barn/bills", "periods: [" + LedgerContract.period(1, 900, 0) + "]"));
        new Clerk(List.of(service), 1)
                .rebill("barn", "fix", "reason: Misread.\nperiods: [" + LedgerContract.period(1, 700, 0) + "]");

        ok(service.send(
                "PUT",
                "/v1/accounts/mill",
                LedgerContract.SOLAR.replace("solar-non-residential", "micro-hydro")
                        + "remote: {crediting: monetary, satellites: [{account: {id: office}, rates: "
                        + LedgerContract.RATES + "}]}"));
        ok(service.send("POST", "/v1/accounts/mill/bills", JANUARY));
        ok(service.send("POST", "/v1/accounts/office/bills", "periods: [" + LedgerContract.period(0, 300, 0) + "]"));
    }

    /** Reads it all back, and bills on from it. */
    static void assertWhole(RunningService service) throws Exception {
        JsonNode verified = ok(service.get("/v1/verification"));
        assertThat(verified.path("clean").asBoolean()).as("%s", verified).isTrue();
        assertThat(verified.path("bills").asInt()).isEqualTo(5);
        assertThat(ok(service.get("/v1/drafts/nyseg/117.33/12"))
                        .at("/draft/authors/0")
                        .asText())
                .isEqualTo("token");

        JsonNode history = ok(service.get("/v1/accounts/barn/history")).path("history");
        assertThat(history.valueStream()
                        .map(each -> each.at("/bill/leaf/revision").asInt()))
                .containsExactly(10, 11, 11);
        assertThat(history.at("/1/reversedBecause").asText()).isEqualTo("Misread.");
        assertThat(ok(service.send("POST", "/v1/accounts/barn/bills", JANUARY, "Idempotency-Key", "january"))
                        .at("/bills/0"))
                .isEqualTo(history.at("/0/bill"));

        // 100 + 1,000 - 700 = 400 kWh were left, so March pays $20 and 100 kWh at $0.10.
        assertThat(ok(service.send(
                                "POST",
                                "/v1/accounts/barn/bills",
                                "periods: [" + LedgerContract.period(2, 500, 0) + "]"))
                        .at("/bills/0/amountDue")
                        .asText())
                .isEqualTo("30.00");
        // The mill earned $100, of which its own bill took $20 and the office's $50.
        assertThat(ok(service.get("/v1/accounts/mill")).at("/balance/dollars").asText())
                .isEqualTo("30.00");
    }

    private static JsonNode ok(HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 201);
        return Nodes.tree(answer.body());
    }
}
