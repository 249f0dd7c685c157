package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;
import org.leafbill.Requests;
import org.leafbill.benchmark.Samples;
import org.leafbill.input.Json;
import org.leafbill.input.Node;

class BatchCommandTest {
    private static final String FLAT = Json.write(Fixtures.yaml(Requests.FLAT));

    @TempDir
    Path folder;

    @Test
    void eachLineIsWhatBillingItAloneGivesAndABadOneStopsNothing() throws IOException {
        List<String> requests = new ArrayList<>(IntStream.range(0, 60)
                .mapToObj(seed -> seed % 20 == 0 ? Samples.group(70, 3) : Samples.monthly(seed, 1 + seed % 7))
                .toList());
        requests.addAll(List.of("", "{\"account\":", FLAT.replace("900", "-900"), FLAT));

        JsonPath summary = batch(String.join("\r\n", requests), "--json").json(1);

        List<JsonNode> lines = written();
        for (int i = 0; i < 60; i++) {
            assertThat(lines.get(i).path("line").asInt()).isEqualTo(i + 1);
            assertThat(lines.get(i).path("bills").toString())
                    .isEqualTo(Json.write(Fixtures.bill(requests.get(i)).bills()));
        }
        assertThat(lines.get(60).toString())
                .startsWith("{\"line\":62,\"errors\":[")
                .contains("not valid JSON");
        assertThat(lines.get(61).toString())
                .startsWith("{\"line\":63,\"account\":\"depot\",\"errors\":[{\"pointer\":\"/periods/0/deliveredKwh\"");
        assertThat(lines.get(62).at("/bills/0/amountDue").asText()).isEqualTo("75.00");
        assertThat(List.of(summary.getInt("requests"), summary.getInt("refused")))
                .containsExactly(63, 2);
    }

    @Test
    void sharedFieldsGiveWayToALinesOwnAndExplanationsCanBeLeftOut() throws IOException {
        String bare = Json.write(((Node.Fields) Fixtures.yaml(Requests.FLAT)).with("rates", null));
        String rates =
                "{\"rates\": {\"pricing\": \"non-hourly\", \"charges\": [{\"code\": \"energy\", \"perKwh\": %s}]}}";
        Path shared = Files.writeString(folder.resolve("shared.json"), rates.formatted("0.2"));

        // 500 kWh net, at the shared $0.20 and then at the line's own $25 and $0.10.
        assertThat(batch(bare + "\n" + FLAT, "--shared", shared, "--no-explanations")
                        .words(0))
                .contains("2 bills for 2 requests, with $175.00 due");
        assertThat(written().get(0).toString()).doesNotContain("explanation").contains("\"clause\"");
        assertThat(batch("\uFEFF{\"shared\": " + rates.formatted("0.3") + "}\n" + bare, "--shared", shared)
                        .words(0))
                .contains("$150.00 due");
    }

    @Test
    void aRunThatIsRefusedLeavesTheEarlierOutputAsItWas() throws IOException {
        Files.writeString(folder.resolve("out.jsonl"), "earlier");

        assertThat(batch("{\"shared\": {\"rates\": {\"pricing\": \"daily\"}}}\n" + FLAT)
                        .err())
                .contains("/shared/rates/pricing");
        assertThat(batch("\n \n").err()).contains("The portfolio is empty");
        assertThat(Ran.of("batch", folder.resolve("out.jsonl"), "--out", folder.resolve("out.jsonl"))
                        .code())
                .isEqualTo(2);

        assertThat(folder.resolve("out.jsonl")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.jsonl", "out.jsonl");
    }

    private Ran batch(String portfolio, Object... more) throws IOException {
        Path in = Files.writeString(folder.resolve("in.jsonl"), portfolio);
        return Ran.of(Stream.concat(Stream.of("batch", in, "--out", folder.resolve("out.jsonl")), Stream.of(more))
                .toArray());
    }

    private List<JsonNode> written() throws IOException {
        return Files.readAllLines(folder.resolve("out.jsonl")).stream()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
    }
}
