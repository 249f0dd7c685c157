package org.leafbill.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.leafbill.input.Json;

class JsonLinesTest {
    private static JsonLines lines(String text) {
        return new JsonLines(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), 20);
    }

    @Test
    void numbersLinesAndGoesOnPastOneTooLong() throws IOException {
        JsonLines lines = lines("\uFEFF{\"a\":1}\r\n \r\n" + "x".repeat(200_000) + "\n{\"a\":2}");
        assertThat(Json.write(lines.next().document())).isEqualTo("{\"a\":1}");
        assertThatThrownBy(lines.next()::document).hasMessageContaining("20 bytes in a line");
        assertThat(lines.next().number()).isEqualTo(4);
        assertThat(lines.next()).isNull();
    }

    @Test
    void refusesUtf16AsAWhole() {
        JsonLines lines = new JsonLines(new ByteArrayInputStream("{}\n{}".getBytes(StandardCharsets.UTF_16)));
        assertThatThrownBy(lines::next).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void resultsKeepTheirOrderWhenTheFirstFinishesLate() throws IOException {
        CompletableFuture<Long> third = new CompletableFuture<>();
        List<Long> seen = new ArrayList<>();
        JsonLines lines = lines("{}\n".repeat(100));
        InOrder.run(
                () -> {
                    JsonLines.Entry next = lines.next();
                    return next == null
                            ? null
                            : new InOrder.Item(
                                    new Portfolio.Request(next.number(), next::document), next.size(), next.offset());
                },
                2,
                item -> {
                    Portfolio.Request line = item.request();
                    if (line.line() == 1) {
                        third.join();
                    } else if (line.line() == 3) {
                        third.complete(3L);
                    }
                    return line.line();
                },
                (line, result) -> seen.add(result));
        assertThat(seen).hasSize(100).isSorted();
    }
}
