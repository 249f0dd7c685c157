package org.leafbill.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Requests;
import org.leafbill.RunningService;
import org.leafbill.benchmark.Samples;

/** The packaged service in a 512 MB heap, sent more than it can take. */
class OverloadIT {
    private static final int AT_ONCE = 16;

    private static RunningService service;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        service = new RunningService(folder)
                .java("-Xmx512m", "-XX:+ExitOnOutOfMemoryError")
                .environment("LEAFBILL_AT_ONCE", Integer.toString(AT_ONCE))
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void manyOfTheLargestRequestsAreEachBilledOrToldToRetry() throws Exception {
        // Fifty-six years of quarter hours, which is within 2% of the longest series; and 30,000 bills.
        List<HttpRequest> large = Stream.of(Samples.intervals("hourly", 1, 56, 4), Samples.group(500, 60))
                .map(json -> service.request("/v1/bills")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(json.getBytes(StandardCharsets.UTF_8)))
                        .build())
                .toList();

        List<HttpResponse<Void>> answers = IntStream.range(0, AT_ONCE - 1)
                .mapToObj(i -> RunningService.HTTP.sendAsync(large.get(i % 2), HttpResponse.BodyHandlers.discarding()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(answers)
                .extracting(HttpResponse::statusCode)
                .isSubsetOf(200, 429)
                .contains(200);
        assertThat(answers)
                .filteredOn(answer -> answer.statusCode() == 429)
                .allMatch(answer -> answer.headers().firstValue("Retry-After").isPresent());
        for (HttpRequest again : large) {
            assertThat(RunningService.HTTP
                            .send(again, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void aLargeUploadHoldsUpOtherLargeOnesButNoSmallOne() throws Exception {
        String year = Samples.intervals("hourly", 1, 1, 1);
        Socket stalled = stalled(60 << 20);
        try (stalled) {
            assertThat(until(429, year).body()).contains("memory");
            assertThat(service.send("POST", "/v1/bills", Requests.FLAT).statusCode())
                    .isEqualTo(200);
        }
        until(200, year);
    }

    @Test
    void pastItsNumberOfRequestsItShedsAndThenRecovers() throws Exception {
        List<Socket> crowd = new ArrayList<>();
        try {
            HttpResponse<String> shed;
            do {
                crowd.add(stalled(100));
                shed = service.send("POST", "/v1/bills", Requests.FLAT);
            } while (shed.statusCode() == 200 && crowd.size() < 10 * AT_ONCE);

            assertThat(shed.statusCode()).isEqualTo(429);
            assertThat(shed.headers().firstValue("Retry-After")).isPresent();
            assertThat(service.get("/q/health/ready").statusCode()).isEqualTo(200);
        } finally {
            for (Socket socket : crowd) {
                socket.close();
            }
        }
        assertThat(until(200, Requests.FLAT).body()).contains("\"amountDue\":\"75.00\"");
    }

    /** A request that announces a body and never sends it. */
    private static Socket stalled(int length) throws IOException {
        URI url = URI.create(service.url("/"));
        Socket socket = new Socket(url.getHost(), url.getPort());
        socket.getOutputStream()
                .write(("POST /v1/bills HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n")
                        .getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private static HttpResponse<String> until(int status, String request) throws Exception {
        HttpResponse<String> answer = service.send("POST", "/v1/bills", request);
        for (int tries = 0; answer.statusCode() != status && tries < 20; tries++) {
            Thread.sleep(100);
            answer = service.send("POST", "/v1/bills", request);
        }
        assertThat(answer.statusCode()).isEqualTo(status);
        return answer;
    }
}
