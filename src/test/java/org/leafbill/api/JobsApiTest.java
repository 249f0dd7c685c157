package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.notNullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafbill.Fixtures;
import org.leafbill.Requests;
import org.leafbill.RunningService;
import org.leafbill.benchmark.Samples;
import org.leafbill.input.Json;

@QuarkusTest
class JobsApiTest {
    private static final String FLAT = Json.write(Fixtures.yaml(Requests.FLAT));

    @Test
    void aBatchGivesItsTotalsAndLinesUntilItIsDeleted() throws InterruptedException {
        String job = start("/v1/jobs/batches?explanations=false", FLAT + "\nnot JSON\n" + FLAT);

        await(job, "done").body("percent", is(100)).body("summary.amountDue", is("150.00"));
        assertThat(signedIn().get(job + "/result").asString().lines())
                .hasSize(3)
                .noneMatch(line -> line.contains("explanation"))
                .element(1)
                .asString()
                .startsWith("{\"line\":2,\"errors\"");

        signedIn().get(job.replace("batches", "impacts")).then().statusCode(404);
        signedIn().delete(job).then().statusCode(204);
        Http.problem(409, signedIn().get(job + "/result").then());
    }

    @Test
    void whileAJobRunsSingleBillsGoOnAndOnlySoManyJobsWait() throws InterruptedException {
        String running = start("/v1/jobs/batches?explanations=false", (Samples.monthly(1, 120) + "\n").repeat(3000));
        List<String> waiting = new ArrayList<>();
        try {
            await(running, "running");
            Http.answer("/v1/bills", Requests.FLAT).body("bills[0].amountDue", is("75.00"));
            IntStream.range(0, 7).forEach(i -> waiting.add(start("/v1/jobs/batches", FLAT)));
            Http.problem(429, send("/v1/jobs/batches", FLAT)).header("Retry-After", notNullValue());
            signedIn().get(waiting.get(0)).then().body("state", is("queued"));
        } finally {
            signedIn().delete(running).then().statusCode(204);
        }

        await(waiting.get(6), "done");
        await(running, "cancelled").body("requestsDone", lessThan(3000));
    }

    @Test
    void aStudyRunsAsAJobAndAFailureSaysWhy() throws InterruptedException {
        String route = "/v1/jobs/impacts?utility=rge&leaf=160.39.2.1&from=4&to=4";
        String job = start(route, FLAT);

        await(job, "done");
        signedIn().get(job + "/result").then().body("histogram[0].label", is("No change"));
        signedIn().get(job + "/result?format=csv").then().body(containsString("Service classes"));
        await(start(route, ""), "failed").body("problem.detail", containsString("empty"));
    }

    private static ValidatableResponse await(String job, String state) throws InterruptedException {
        Instant limit = Instant.now().plus(RunningService.PATIENCE);
        while (!state.equals(signedIn().get(job).path("state")) && Instant.now().isBefore(limit)) {
            Thread.sleep(20);
        }
        return signedIn().get(job).then().body("state", is(state));
    }

    private static String start(String route, String portfolio) {
        return send(route, portfolio).statusCode(202).extract().header("Location");
    }

    private static ValidatableResponse send(String route, String portfolio) {
        return signedIn()
                .contentType("application/x-ndjson")
                .body(portfolio.getBytes(StandardCharsets.UTF_8))
                .post(route)
                .then();
    }

    private static RequestSpecification signedIn() {
        return given().auth().oauth2("test-token");
    }
}
