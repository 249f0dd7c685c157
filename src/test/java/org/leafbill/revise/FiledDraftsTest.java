package org.leafbill.revise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.leafbill.Drafting;
import org.leafbill.Fixtures;
import org.leafbill.check.HeldFigure;
import org.leafbill.check.Reconciliation;
import org.leafbill.filings.FiledPdf;
import org.leafbill.filings.FilingReader;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Hashes;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.Shelf;

/** Made-up filings of a made-up leaf, from the PDF to a published revision. */
class FiledDraftsTest {
    private static final String OLD =
            "Monthly charge $10.00\nEnergy charge for each kWh $0.05\nThe equipment costs the customer at most $350.\n";
    private static final String NEW =
            OLD.replace("10.00", "12.00").replace("350", "500") + "Notices are sent by post.\n";
    private static final Edition TWO = new Edition("example/psc1/leaf-7", 2, 1);

    private Catalog catalog = new Catalog(new Shelf(Map.of(
            Interpretation.FILE, Objects.requireNonNull(Fixtures.CATALOG.shelf().get(Interpretation.FILE)))));

    FiledDraftsTest() {
        Edition one = new Edition(TWO.folder(), 1, 1);
        apply(new Change(one, Map.of(one.tariffFile(), """
                utility: example
                psc: "1"
                leaf: "7"
                draft: true
                revision: 1
                effective: 2026-01-01
                title: An example
                figures:
                  cap: {value: 350, unit: dollars, clause: A}
                provisions:
                  - {id: A, status: no-effect, paraphrase: An example.}
                """), Set.of()));
        publish(one);
        Change rates = ScheduleDrafts.start(catalog, "example", "1", """
                title: An example
                rates:
                  pricing: non-hourly
                  charges:
                    - {code: customer, from: 2026-01-01, perBill: 10.00, source: leaf-7-rev-1}
                    - {code: energy, from: 2026-01-01, perKwh: 0.05, source: leaf-7-rev-1}
                """);
        apply(rates);
        publish(rates.edition());
    }

    @Test
    void aFilingIsPublishedOnlyOnceEveryChangeIsAccountedFor() {
        take(null, pdf(1, "2026-01-01", OLD), pdf(2, "2027-01-01", NEW).order("Issued under an example order."));
        assertThat(catalog.revision(TWO).order()).isEqualTo("Issued under an example order.");
        assertThat(read().figures())
                .extracting(figure -> figure.id() + " " + figure.before() + " " + figure.proposed())
                .containsExactly("cap 350.00 500", "sc-1:customer 10.00 12.00", "sc-1:energy 0.05 0.05");
        assertThatThrownBy(() -> publish(TWO)).hasMessageContaining("cap is 350.00, where the filed text now has 500");
        assertThat(Differ.diff(
                                catalog,
                                Fixtures.RULEBOOKS,
                                new RevisionPair(catalog.find("example", "7", 1), catalog.revision(TWO)))
                        .filedText())
                .isNotEmpty();

        accept("{proposed: true}");
        assertThat(accept("{proposed: true}")).isEmpty();
        assertThat(read().open()).singleElement().asString().contains("Notices are sent by post");
        accept("{rest: It is about notices.}");
        publish(TWO);
        publish(new Edition("example/rates/sc-1", 2, 1));

        assertThat(catalog.revision(TWO).figures().get("cap").value()).isEqualTo("500.00");
        assertThat(catalog.history().filedText(TWO))
                .isEqualTo(Hashes.of(Objects.requireNonNull(catalog.shelf().get(TWO.officialTextFile()))));
        assertThat(rates())
                .contains(
                        "{code: customer, from: 2026-01-01, to: 2027-01-01, perBill: 10.00, source: leaf-7-rev-1}",
                        "{code: customer, from: 2027-01-01, perBill: 12.00, source: leaf-7-rev-2}",
                        "{code: energy, from: 2027-01-01, perKwh: 0.05, source: leaf-7-rev-2}");
        assertThat(take(null, pdf(2, "2027-01-01", NEW)).message())
                .contains("already published", "3 figures", "Its text is the one held");
    }

    @Test
    void aFigureThatIsNotInTheTextNeedsAReasonForThatValue() {
        take(null, pdf(1, "2026-01-01", OLD), pdf(2, "2027-01-01", NEW));
        accept("{proposed: true, values: {cap: 499}, noEffect: {cap: A misprint.}}");
        assertThat(read().figures().get(0).open()).isNull();
        accept("{values: {cap: 498}}");
        assertThat(read().figures().get(0).open()).contains("is 498");
    }

    @Test
    void aValueThatWentTwoWaysIsLeftToAPerson() {
        take(
                null,
                pdf(1, "2026-01-01", OLD + "A second meter costs $10.00"),
                pdf(2, "2027-01-01", NEW + "A second meter costs $11.00"));
        HeldFigure customer = read().figures().get(1);
        assertThat(customer.proposed()).isNull();
        assertThat(customer.proposals()).extracting(HeldFigure.Proposal::value).containsExactly("12.00", "11.00");
    }

    @Test
    void anOlderRevisionRunsUpToTheOneHeld() {
        take(0, pdf(1, "2026-01-01", OLD), pdf(0, "2025-01-01", OLD.replace("10.00", "9.00")));
        FiledEdits.accept(
                        catalog,
                        Fixtures.RULEBOOKS,
                        new Edition(TWO.folder(), 0, 1),
                        Acceptance.read(Fixtures.yaml("{proposed: true}")),
                        Drafting.SIGNED)
                .forEach(this::apply);
        assertThat(rates())
                .contains(
                        "{code: customer, from: 2025-01-01, to: 2026-01-01, perBill: 9.00, source: leaf-7-rev-0}",
                        "{code: customer, from: 2026-01-01, perBill: 10.00, source: leaf-7-rev-1}");
    }

    @Test
    void aWithdrawnFilingProposesNoRate() {
        take(
                null,
                pdf(2, "2027-01-01", OLD.replace("10.00", "99.00"))
                        .stamp("Cancelled by 3 Rev. Leaf No. 7 Effective 01/01/2027"));
        assertThat(read().open()).isEmpty();
        publish(TWO);
        assertThat(catalog.status(TWO)).isEqualTo(Event.CANCELLED);
    }

    @Test
    void withNoEarlierTextNothingIsProposedAndDiscardingLeavesNothing() {
        Shelf before = catalog.shelf();
        take(null, pdf(2, "2027-01-01", NEW));
        assertThat(accept("{proposed: true}")).isEmpty();
        assertThat(read().open().toString())
                .contains("PDF of revision 1", "cap is 350.00, which is not in the filed text");
        apply(Drafts.discard(catalog, TWO));
        assertThat(catalog.shelf().files()).isEqualTo(before.files());
    }

    private static FiledPdf pdf(int revision, String effective, String text) {
        return FiledPdf.leaf(
                        "Example Power Corporation", "1", "7", revision, revision == 0 ? null : revision - 1, effective)
                .stamped(LocalDate.parse(effective).minusMonths(1).toString(), "EFFECTIVE", effective)
                .text(text);
    }

    private FiledDrafts.Taken take(@Nullable Integer revision, FiledPdf... pages) {
        FiledDrafts.Taken taken = FiledDrafts.start(
                        catalog,
                        FilingReader.read("f.pdf", FiledPdf.of(pages)).filings(),
                        new FiledDrafts.Selection(null, null, revision, true))
                .get(0);
        Optional.ofNullable(taken.change()).ifPresent(this::apply);
        return taken;
    }

    private List<Change> accept(String request) {
        List<Change> changes = FiledEdits.accept(
                catalog, Fixtures.RULEBOOKS, TWO, Acceptance.read(Fixtures.yaml(request)), Drafting.SIGNED);
        changes.forEach(this::apply);
        return changes;
    }

    private Reconciliation read() {
        return Objects.requireNonNull(Reconciliation.of(catalog, Fixtures.RULEBOOKS, catalog.revision(TWO)));
    }

    private @Nullable String rates() {
        return catalog.shelf().get("tariffs/example/rates/sc-1/rev-2.yaml");
    }

    private void publish(Edition edition) {
        apply(new Publisher(catalog, Fixtures.RULEBOOKS)
                .publish(edition, Drafting.SIGNED)
                .change());
    }

    private void apply(Change change) {
        catalog = new Catalog(change.applyTo(catalog.shelf())).requireSound();
    }
}
