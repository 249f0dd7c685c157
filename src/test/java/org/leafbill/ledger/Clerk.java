package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.leafbill.RunningService;

/** A billing program that does as the manual says: after a 503 or a lost connection, it repeats with the same key. */
final class Clerk {
    private final List<RunningService> services;
    private final Random random;

    Clerk(List<RunningService> services, long seed) {
        this.services = services;
        this.random = new Random(seed);
    }

    /** The answer, or null if the request was in conflict with another. */
    JsonNode post(String path, String key, String body) throws InterruptedException {
        Instant limit = Instant.now().plus(RunningService.PATIENCE);
        while (Instant.now().isBefore(limit)) {
            try {
                HttpResponse<String> answer = services.get(random.nextInt(services.size()))
                        .send("POST", "/v1/accounts/" + path, body, "Idempotency-Key", key);
                if (answer.statusCode() != 503) {
                    assertThat(answer.statusCode()).as(answer.body()).isIn(200, 409);
                    return answer.statusCode() == 200 ? Nodes.tree(answer.body()) : null;
                }
            } catch (IOException lost) {
                Thread.sleep(100);
            }
        }
        throw new AssertionError("No service answered " + path);
    }

    /** Previews and confirms, and starts again whenever someone else has posted in between. */
    JsonNode rebill(String account, String key, String body) throws InterruptedException {
        JsonNode posted = null;
        for (int attempt = 0; posted == null; attempt++) {
            JsonNode preview = post(account + "/rebills", "preview", body);
            posted = post(account + "/rebills", key + attempt, body + "\nconfirm: " + preview.path("confirmation"));
        }
        return posted;
    }
}
