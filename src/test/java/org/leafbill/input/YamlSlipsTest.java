package org.leafbill.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlSlipsTest {
    private static final String SOUND = """
            psc: "120"
            effective: 2027-06-01
            order: An example order
            title: "An example: metering"
            options: [solar]

            figures:
              cap: {value: 350, unit: dollars, clause: "1.A"}
              rating: {value: 25, unit: kW, clause: "1.B"}
            provisions:
              - id: "1.A"
                status: computed
                paraphrase: >-
                  The customer's cost has a cap,
                  which is an example.
              - id: "1.B"
                status: reference
            charges:
              - {code: energy, perKwh: 0.1}
              - {code: supply, perKwh: 0.2}
            last: "one"
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1|"120"|"120|closing quote
            4|metering"|metering|closing quote
            8|"1.A"}|"1.A}|closing quote
            11|"1.A"|"1.A|closing quote
            21|"one"|"one|closing quote
            8|}||closing }
            9|}||closing }
            19|}||closing }
            5|]||closing ]
            8|}|}}|was not opened
            2|: 2027|:2027|space must follow the colon
            17|: ref|:ref|space must follow the colon
            12|: comp|:comp|space must follow the colon
            8|~  cap~|~ cap~|too few or too many spaces
            9|~  rating~|~ rating~|too few or too many spaces
            12|~  status~|~ status~|too few or too many spaces
            12|~  status~|~   status~|too few or too many spaces
            17|~  status~|status|too few or too many spaces
            16|~  -~|~ -~|too few or too many spaces
            3|example order|example: order|colon in it
            16|~- ~||start with a dash
            11|~- ~||start with a dash
            20|~- ~||start with a dash
            20|~- ~|~  ~|start with a dash
            16|~- ~|-|space must follow the dash
            12|~    ~|~\t~|tab
            3|order:|order|colon must follow
            8|350,|350|comma is missing
            8|350|1,000|Write a thousand as 1000
            19|0.1|0,1|a half as 0.5
            """)
    void marksTheLineOfTheSlipInPlainWords(int line, String sound, String slip, String words) {
        List<String> lines = new ArrayList<>(SOUND.lines().toList());
        lines.set(line - 1, lines.get(line - 1).replace(sound, slip == null ? "" : slip));
        assertThatThrownBy(() -> Documents.read(String.join("\n", lines), Documents.Syntax.YAML))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults().get(0).line()).isEqualTo(line));
    }

    @Test
    void aFieldNamedByANumberIsNoSplitNumber() {
        Node read = Documents.read("{1: 5,200: 6}", Documents.Syntax.YAML);
        assertThat(Field.root(read, new Faults()).get("200").text()).isEqualTo("6");
    }
}
