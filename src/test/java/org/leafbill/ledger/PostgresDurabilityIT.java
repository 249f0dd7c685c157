package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.leafbill.Postgres;
import org.leafbill.Requests;
import org.leafbill.RunningService;

/** Needs {@code .ci/with-postgres}, which also names a script that stops and starts its cluster. */
@EnabledIfEnvironmentVariable(named = "LEAFBILL_TEST_CLUSTER", matches = ".+")
class PostgresDurabilityIT extends DurabilityContract {
    private String url;

    @Override
    List<RunningService> onNewDatabase() throws Exception {
        url = Postgres.newDatabase();
        return List.of(
                service().environment("LEAFBILL_DATABASE", url), service().environment("LEAFBILL_DATABASE", url));
    }

    @Override
    Path backUp(RunningService service) throws Exception {
        Path backup = temp.resolve(storedFile());
        run("pg_dump", "--format=custom", "--file=" + backup, "--dbname=" + url.replace("jdbc:", ""));
        return backup;
    }

    @Override
    RunningService restore(Path backup) throws Exception {
        RunningService service = onNewDatabase().get(0);
        run("pg_restore", "--no-owner", "--dbname=" + url.replace("jdbc:", ""), backup.toString());
        return service;
    }

    @Override
    String storedFile() {
        return "leafbill.dump";
    }

    @Test
    void answers503WhileTheDatabaseIsDownAndRecoversUnaided() throws Exception {
        RunningService service = onNewDatabase().get(0).start();
        String january = "periods: [" + LedgerContract.period(0, 500, 0) + "]";
        service.send("PUT", "/v1/accounts/barn", LedgerContract.SOLAR);

        run(System.getenv("LEAFBILL_TEST_CLUSTER"), "stop");
        try {
            HttpResponse<String> refused =
                    service.send("POST", "/v1/accounts/barn/bills", january, "Idempotency-Key", "january");
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            assertThat(service.get("/v1/accounts/barn/bills").statusCode()).isEqualTo(503);
            assertThat(service.send("POST", "/v1/bills", Requests.FLAT).body()).contains("\"amountDue\":\"75.00\"");
        } finally {
            run(System.getenv("LEAFBILL_TEST_CLUSTER"), "start");
        }

        assertThat(new Clerk(List.of(service), 1)
                        .post("barn/bills", "january", january)
                        .at("/bills/0/amountDue")
                        .asText())
                .isEqualTo("70.00");
    }

    private static void run(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
