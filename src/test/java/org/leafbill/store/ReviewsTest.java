package org.leafbill.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leafbill.store.StorageContract.refused;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Merge;
import org.leafbill.revise.Person;
import org.leafbill.revise.ScheduleDrafts;
import org.leafbill.revise.Signature;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Home;

/** Saves and reviews, on a rate schedule's draft because its check is quick. Every edit is an example. */
class ReviewsTest {
    private static final Person ANN = Person.of("ann", "https://id.example", "1");
    private static final Person ANN_RENAMED = Person.of("ann.lee", "https://id.example", "1");
    private static final Person OTHER_ANN = Person.of("ann", "https://id.example", "2");
    private static final Person THIRD = Person.of("third", "https://other.example", "1");

    private Database database;
    private Revisions revisions;
    private DraftFiles first;
    private Edition edition;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        database = Database.open(folder, null);
        revisions = new Revisions(new Library(new Home(null), database, Fixtures.RULEBOOKS), true, true);
        first = revisions.start(catalog -> ScheduleDrafts.start(catalog, "nyseg", "1"), ANN);
        edition = first.edition();
    }

    @AfterEach
    void stop() {
        database.close();
    }

    @Test
    void onlyAStandingApprovalByAnotherSubjectPublishes() {
        refused(Refusal.Kind.CONFLICT, "Nobody has approved", () -> publish(OTHER_ANN));
        assertThat(say(DraftStep.Deed.SUBMITTED, ANN).state()).isEqualTo(Review.Stage.SUBMITTED);
        refused(Refusal.Kind.FORBIDDEN, "someone else must approve", () -> say(DraftStep.Deed.APPROVED, ANN_RENAMED));
        say(DraftStep.Deed.APPROVED, OTHER_ANN);

        DraftFiles edited = edit(first, "0.07618", "0.7618", Map.of()).draft();
        refused(
                Refusal.Kind.CONFLICT,
                "has changed since you read it",
                () -> revisions
                        .reviews()
                        .add(edition, first.tag(), new Reviews.Remark(DraftStep.Deed.APPROVED, ""), THIRD));
        revisions.saves().restore(edition, edited.tag(), 1, ANN);
        refused(Refusal.Kind.CONFLICT, "approved again", () -> publish(OTHER_ANN));

        say(DraftStep.Deed.APPROVED, OTHER_ANN);
        say(DraftStep.Deed.APPROVED, OTHER_ANN);
        say(DraftStep.Deed.CHANGES_ASKED, THIRD);
        refused(Refusal.Kind.CONFLICT, "third asked for changes", () -> publish(OTHER_ANN));
        say(DraftStep.Deed.APPROVED, THIRD);
        refused(Refusal.Kind.FORBIDDEN, "someone else must publish", () -> publish(ANN_RENAMED));
        Event event = publish(OTHER_ANN).event();
        assertThat(event.reviewers()).containsExactly("ann (https://id.example 2)", "third (https://other.example 1)");
        assertThat(event.effective()).isAfter(LocalDate.EPOCH);
        assertThat(revisions.catalog().history().publication(edition)).isEqualTo(event);
        assertThat(revisions.reviews().of(edition).approvals()).hasSize(2);
    }

    @Test
    void aWarningMustBeAcknowledgedAndIsRecorded() {
        edit(first, "0.07618", "0.07619", Map.of());
        say(DraftStep.Deed.APPROVED, THIRD);
        refused(Refusal.Kind.INVALID, "A past rate changes", () -> publish(THIRD));
        assertThat(revisions
                        .publish(edition, null, THIRD, signed(THIRD), warning -> true)
                        .warnings())
                .hasSize(1);
        assertThat(revisions.reviews().of(edition).steps()).last().asString().contains("Warned: A past rate changes");
    }

    @Test
    void staleEditsMergeAndEveryTextCanBeRestoredEvenAfterADiscard() {
        edit(first, "0.07618", "0.07", Map.of());
        assertThat(text(edit(first, "0.09507", "0.09", Map.of()).draft())).contains("perKwh: 0.07,", "perKwh: 0.09,");

        Saves.Merged clash = edit(first, "0.07618", "0.08", Map.of());
        assertThat(clash.conflicts()).hasSize(1);
        assertThat(text(revisions.draft(edition))).contains("perKwh: 0.07,");
        DraftFiles settled = edit(
                        first,
                        "0.07618",
                        "0.08",
                        Map.of(clash.conflicts().get(0).id(), Merge.Keep.MINE))
                .draft();
        assertThat(text(settled)).contains("perKwh: 0.08,", "perKwh: 0.09,");
        assertThat(revisions.saves().of(edition))
                .extracting(save -> save.kind().word())
                .containsExactly("saved", "saved", "saved", "set-aside", "saved");

        say(DraftStep.Deed.APPROVED, THIRD);
        revisions.discard(edition, settled.tag(), ANN);
        DraftFiles again = revisions.start(catalog -> ScheduleDrafts.start(catalog, "nyseg", "1"), ANN);
        assertThat(revisions.saves().restore(edition, again.tag(), 5, ANN).files())
                .isEqualTo(settled.files());
        assertThat(revisions.reviews().of(edition).steps()).hasSize(2);
    }

    @Test
    void aCommentQuotesItsLine() {
        String file = edition.name() + ".yaml";
        int line = text(first).lines().toList().indexOf("utility: nyseg") + 1;
        Review review = revisions
                .reviews()
                .add(
                        edition,
                        first.tag(),
                        new Reviews.Remark(DraftStep.Deed.COMMENTED, "Sure?", null, file, line),
                        THIRD);
        assertThat(review.steps().get(1).about()).isEqualTo(file + ", line " + line + ": utility: nyseg");
        refused(
                Refusal.Kind.INVALID,
                "Give a line",
                () -> revisions
                        .reviews()
                        .add(
                                edition,
                                first.tag(),
                                new Reviews.Remark(DraftStep.Deed.COMMENTED, "Sure?", null, file, 9999),
                                THIRD));
    }

    private Saves.Merged edit(DraftFiles from, String old, String now, Map<String, Merge.Keep> choices) {
        Map<String, String> files = Map.of(edition.tariffFile(), text(from).replace(old, now));
        return revisions.saves().merge(edition, new Saves.Edits(from.tag(), Map.of(), files, choices), ANN);
    }

    private String text(DraftFiles draft) {
        return draft.files().get(edition.tariffFile());
    }

    private Review say(DraftStep.Deed kind, Person by) {
        return revisions
                .reviews()
                .add(edition, revisions.draft(edition).tag(), new Reviews.Remark(kind, "An example."), by);
    }

    private Revisions.Published publish(Person by) {
        return revisions.publish(edition, null, by, signed(by), warning -> false);
    }

    private static Signature signed(Person by) {
        return new Signature(by.name(), Instant.now(), "An example.");
    }
}
