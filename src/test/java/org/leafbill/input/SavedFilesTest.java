package org.leafbill.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents as people save them. */
class SavedFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyUsualEncodingIsRead(String charset) throws IOException {
        for (String padding : List.of("", " ".repeat(8_180), " ".repeat(20_000))) {
            assertThat(id(("{\"id\":" + padding + "\"café – €\"}").getBytes(Charset.forName(charset))))
                    .isEqualTo("café – €");
        }
    }

    @Test
    void mixedEncodingsAreRefused() {
        byte[] mixed = {'i', 'd', ':', ' ', (byte) 0xC3, (byte) 0xA9, (byte) 0xE9, 'x'};
        assertThatThrownBy(() -> id(mixed)).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void aForbiddenFormIsRefusedByName() {
        Map.of(
                        "{\"id\": 1 // one\n}", "no comments",
                        "{\"id\": NaN}", "NaN and Infinity",
                        "{\"id\": 1}\n```", "```",
                        "{\"id\":\u00A01}", "no-break space",
                        "id:\u00A0a\nnext: b", "no-break space")
                .forEach((text, cause) -> assertThatThrownBy(() -> id(text.getBytes(StandardCharsets.UTF_8)))
                        .hasMessageContaining(cause));
    }

    private static String id(byte[] bytes) throws IOException {
        Node root = Documents.read(new ByteArrayInputStream(bytes), Documents.Syntax.EITHER);
        return Field.root(root, new Faults()).get("id").text();
    }
}
