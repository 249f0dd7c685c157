package org.leafbill.filings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafbill.input.Refusal;

/** Every text here is made up. */
class RedlineTest {
    private static List<String> figures(String before, String after) {
        return Redline.between(before, after).changedFigures().stream()
                .map(each -> each.before().value() + " > " + each.after().value() + " in "
                        + each.after().inContext())
                .toList();
    }

    private static List<String> passages(String before, String after) {
        return Redline.between(before, after).passages().stream()
                .map(each -> each.kind().word() + " [" + each.before().text() + "] ["
                        + each.after().text() + "]")
                .toList();
    }

    private static String without(Redline.Mark mark, Redline redline) {
        return redline.pieces().stream()
                .filter(piece -> piece.mark() != mark)
                .map(Redline.Piece::text)
                .collect(Collectors.joining(mark == Redline.Mark.REMOVED ? "" : " "));
    }

    @Test
    void typesettingIsNoChange() {
        assertThat(
                        passages(
                                "The \"host's\" fee -under Rule 4- is $  .50 for forty-five of\n1,000 meters from 06/01/27. Th e con-\nnection",
                                "The \u201chost\u2019s\u201d fee \u2013 under\nRule 4 \u2013 is $0.50 for forty-\nfive of 1000 meters from June 1, 2027. The connection"))
                .isEmpty();
        assertThat(passages("Pay 1 5 times under Rule 1.1", "Pay 15 times under Rule 1.10"))
                .isNotEmpty();
    }

    @Test
    void listsPassagesChangedAddedAndRemoved() {
        String before =
                "A host pays up to $350 for a meter.\nRule 4 - Levy\nRule 9 - Toll\nNothing else is due. Credit lapses yearly.";
        String after =
                "A host pays up to $500 for a meter.\nRule 4 - Levy\nRule 7 - Duty\nRule 9 - Toll\nNothing else is due.";

        assertThat(passages(before, after))
                .containsExactly(
                        "changed [$350] [$500]", "added [] [Rule 7 - Duty]", "removed [Credit lapses yearly.] []");
        assertThat(Redline.between(before, after).passages().get(0).after())
                .isEqualTo(new Passage.Side("$500", "A host pays up to $500 for a meter.", 1, 18, 22));
        assertThat(figures(before, after)).containsExactly("350 > 500 in A host pays up to $500 for a meter.");
    }

    @Test
    void aFigureIsNotPairedWithARowThatWasDropped() {
        assertThat(figures(
                        "Meter Charge $6.21\nLow Income Meter Credit $5.00\nPer kWh $ .041\nAdjustment ($0.002)",
                        "Meter Charge $7.00\nPer kWh $0.052\nAdjustment $0.003"))
                .containsExactly(
                        "6.21 > 7.00 in Meter Charge $7.00",
                        "0.041 > 0.052 in Per kWh $0.052",
                        "-0.002 > 0.003 in Adjustment $0.003");
    }

    @Test
    void tablesWithTheSameColumnsAreToldApart() {
        String columns = "\nLow 2 kV High 15 kV\n";

        assertThat(figures(
                        "Wires charge" + columns + "$1.00 $2.00\nOld levy" + columns + "$3.00 $4.00",
                        "Wires charge" + columns + "$3.00 $2.00"))
                .singleElement()
                .asString()
                .startsWith("1.00 > 3.00");
        assertThat(figures("Wires charge $1.00 $2.00 $3.00", "Wires charge $2.10 $3.10"))
                .isEmpty();
    }

    @Test
    void numbersThatOnlyNameSomethingAreNotFigures() {
        assertThat(PrintedFigure.in("3. Under Rules 4.1 and 7, Case 00-E-0001 and S.C. No. 2, from June 1, 2027:\n"
                        + "(2) up to 2,000 kW earns 12.5% for thirty (30) days, less -$0.02."))
                .extracting(figure -> figure.value().toPlainString())
                .containsExactly("2000", "12.5", "30", "-0.02");
    }

    @Test
    void aMisprintedAmountIsNeverReadInPart() {
        assertThat(PrintedFigure.in("Meter $1,2345.60 and wires $17,33"))
                .extracting(figure -> figure.printed() + " " + figure.value())
                .containsExactly("$1,2345.60 12345.60");
    }

    @Test
    void thePiecesAlwaysGiveBothTexts() {
        Random random = new Random(14);
        List<String> words = List.of("fee", "Rule", "host", "$4.10", "$7", "kW", ";", "\nMeter", "pays");
        for (int i = 0; i < 500; i++) {
            List<String> texts = IntStream.range(0, 2)
                    .mapToObj(side -> random.ints(random.nextInt(25), 0, words.size())
                            .mapToObj(words::get)
                            .collect(Collectors.joining(" ")))
                    .toList();
            Redline redline = Redline.between(texts.get(0), texts.get(1));

            assertThat(without(Redline.Mark.REMOVED, redline)).isEqualTo(texts.get(1));
            assertThat(without(Redline.Mark.ADDED, redline)).isEqualToIgnoringWhitespace(texts.get(0));
            assertThat(Redline.between(texts.get(0), texts.get(0).replace(' ', '\n'))
                            .unchanged())
                    .isTrue();
        }
    }

    @Test
    void refusesATextPastTheLimit() {
        assertThatThrownBy(() -> Redline.between("", "word ".repeat(Redline.MOST_WORDS + 1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("10,000 words");
    }
}
