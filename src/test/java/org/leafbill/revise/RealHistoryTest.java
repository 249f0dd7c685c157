package org.leafbill.revise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafbill.Drafting;
import org.leafbill.Fixtures;
import org.leafbill.input.Dates;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Filed;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.Shelf;

/** A made-up leaf whose revisions come as the Commission's record has them. */
class RealHistoryTest {
    private static final String FOLDER = "example/psc1/leaf-7";

    /** Number, what it supersedes, effective date and stamps. */
    private static final List<List<String>> RECORD = List.of(
            List.of("0", "", "2009-04-27", "received: 2009-03-31, cancelled: 2010-01-01"),
            List.of("1", "0", "2010-01-01", "received: 2009-08-03, cancelled: 2010-01-01"),
            List.of("2", "1", "2010-01-01", "received: 2009-12-23, cancelled: 2011-01-01"),
            List.of("3", "2", "2011-02-01", "received: 2010-01-29, cancelled: 2011-01-31, withdrawn: true"),
            List.of("4", "2", "2011-01-01", "received: 2010-11-17, cancelled: 2012-01-01"));

    private Catalog catalog = new Catalog(new Shelf(Map.of(
            Interpretation.FILE, Objects.requireNonNull(Fixtures.CATALOG.shelf().get(Interpretation.FILE)))));

    @Test
    void theStampsDecideInWhateverOrderTheRevisionsAreEntered() {
        Catalog empty = catalog;
        for (int seed = 0; seed < 6; seed++) {
            catalog = empty;
            List<List<String>> shuffled = new ArrayList<>(RECORD);
            Collections.shuffle(shuffled, new Random(seed));
            shuffled.forEach(row -> publish(row.get(0), row.get(1), row.get(2), row.get(3)));

            assertThat(Stream.of("2009-04-26", "2009-12-31", "2010-01-01", "2011-06-01", "2012-01-01")
                            .map(day -> on(catalog, day)))
                    .containsExactly("none", "0", "2", "4", "none");
            assertThat(tenures())
                    .containsExactly(
                            "from 2009-04-27 until 2010-01-01",
                            "never: cancelled on 2010-01-01",
                            "from 2010-01-01 until 2011-01-01",
                            "never: withdrawn on 2011-01-31",
                            "from 2011-01-01 until 2012-01-01");
        }
    }

    @Test
    void whatWasKnownFollowsTheReceivedStamp() {
        RECORD.forEach(row -> publish(row.get(0), row.get(1), row.get(2), row.get(3)));
        assertThat(Stream.of("2009-03-30", "2009-08-02", "2009-08-03", "2009-12-23", "2010-01-29", "2011-01-31")
                        .map(day -> on(
                                catalog.asKnownBefore(
                                        Dates.midnight(LocalDate.parse(day).plusDays(1))),
                                "2011-06-01")))
                .containsExactly("none", "0", "1", "2", "3", "4");
        assertThat(on(catalog.asRecordedBefore(Drafting.SIGNED.at()), "2011-06-01"))
                .isEqualTo("none");
    }

    @Test
    void withoutStampsALaterDateGovernsUnlessItsRevisionWasSuperseded() {
        publish("1", "", "2020-01-01", "");
        publish("2", "1", "2022-01-01", "");
        publish("3", "1", "2021-01-01", "");
        assertThat(on(catalog, "2021-06-01") + on(catalog, "2022-06-01")).isEqualTo("32");
        publish("4", "2", "2021-09-01", "");
        publish("5", "4", "2021-09-01", "");
        assertThat(tenures())
                .containsExactly(
                        "from 2020-01-01 until 2021-01-01",
                        "never: revision 4 superseded it on 2021-09-01",
                        "from 2021-01-01 until 2021-09-01",
                        "never: revision 5 superseded it on 2021-09-01",
                        "from 2021-09-01");
    }

    @Test
    void anOlderNumberIsDraftedFromItsNeighbour() {
        publish("5", "4", "2021-09-01", "received: 2021-08-01");
        apply(Drafts.start(
                catalog,
                new Drafts.Wanted("example", "7", LocalDate.parse("2019-01-01"), 3, null, null, null, null, false)));
        assertThat(catalog.find("example", "7", 3).supersedes()).isNull();
        assertThat(catalog.stamps(new Edition(FOLDER, 3, 1))).isEqualTo(Filed.NONE);
    }

    @Test
    void theFiledTextIsSealedAndReplacingItIsRecorded() {
        Edition edition = new Edition(FOLDER, 1, 1);
        publish("1", "", "2020-01-01", "");
        for (String text : List.of("First words.", "First words.", "[A.1]\r\nSecond words.")) {
            apply(FiledTexts.attach(catalog, edition, text, Drafting.SIGNED));
        }
        assertThat(catalog.history().of(FOLDER, 1))
                .extracting(Event::event)
                .containsExactly("published", "attached", "text-replaced");
        assertThat(new Catalog(catalog.shelf().with(Map.of(edition.officialTextFile(), "First words."))).faults())
                .singleElement()
                .asString()
                .contains("tampered");
        assertThatThrownBy(() -> FiledTexts.attach(catalog, edition, "[A.2]\nWords.", Drafting.SIGNED))
                .hasMessageContaining("No provision has the id \"A.2\"");
    }

    private void publish(String number, String supersedes, String effective, String stamps) {
        Edition edition = new Edition(FOLDER, Integer.parseInt(number), 1);
        String text = """
                utility: example
                psc: "1"
                leaf: "7"
                draft: true
                revision: %s
                supersedes: %s
                effective: %s
                filed: {%s}
                title: An example
                provisions: [{id: A.1, status: no-effect, paraphrase: An example.}]
                """.formatted(number, supersedes, effective, stamps);
        apply(new Change(edition, Map.of(edition.tariffFile(), text), Set.of()));
        apply(new Publisher(catalog, Fixtures.RULEBOOKS)
                .publish(edition, Drafting.SIGNED)
                .change());
    }

    private void apply(Change change) {
        catalog = new Catalog(change.applyTo(catalog.shelf())).requireSound();
    }

    private List<String> tenures() {
        return catalog.revisions().stream()
                .map(each -> Objects.requireNonNull(catalog.tenure(each)).inWords())
                .toList();
    }

    private static String on(Catalog known, String day) {
        return known.inForce(LocalDate.parse(day)).stream()
                .map(each -> Integer.toString(each.id().revision()))
                .findFirst()
                .orElse("none");
    }
}
