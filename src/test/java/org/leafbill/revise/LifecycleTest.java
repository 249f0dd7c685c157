package org.leafbill.revise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.leafbill.Drafting;
import org.leafbill.Fixtures;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.billing.explain.Warning;
import org.leafbill.input.Fault;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.Shelf;

/** A made-up revision of RG&E's solar leaf, from draft to cancellation. */
class LifecycleTest {
    private static final String REQUEST = """
            account: {id: a, utility: rge, option: solar-non-residential}
            rates: {pricing: non-hourly, charges: [{code: energy, perKwh: 0.10}]}
            periods:
              - {from: 2027-02-01, to: 2027-03-01, deliveredKwh: 100, receivedKwh: 0}
              - {from: 2027-03-01, to: 2027-04-01, deliveredKwh: 100, receivedKwh: 0}
              - {from: 2027-04-01, to: 2027-05-01, deliveredKwh: 100, receivedKwh: 0}
            """;

    private final Drafting work = new Drafting("rge", "160.39.2.1", "2027-03-01");

    @Test
    void aDraftBillsOnlyThoseWhoNameIt() {
        assertThat(revisions("")).containsExactly(4, 4, 4);
        assertThat(revisions("revision: 5")).containsExactly(5, 5, 5);
        assertThat(bills("revision: 5").get(0).warnings())
                .extracting(Warning::code)
                .contains("draft-revision", "example-revision");
    }

    @Test
    void aBrokenDraftStopsNoBillAndCannotBePublished() {
        work.edit("tariff", text -> text + "provisions: [\n");
        assertThat(revisions("")).containsExactly(4, 4, 4);
        assertThatThrownBy(work::publish).hasMessageContaining("rev-5.yaml:").hasMessageContaining("not valid YAML");
    }

    @Test
    void eachEventCountsFromWhenItWasRecorded() {
        String drafted = bills("revision: 5").get(0).rulesHash();
        work.publish();
        assertThat(bills("").get(1).rulesHash()).isEqualTo(drafted);
        record(Event.POSTPONED, "2027-04-01", "2027-02-01");
        record(Event.SUSPENDED, null, "2027-02-05");
        record(Event.RESUMED, null, "2027-02-10");
        record(Event.CANCELLED, null, "2027-02-15");
        assertThat(revisions("asKnownOn: 2018-01-01")).containsExactly(4, 4, 4);
        assertThat(revisions("asKnownOn: 2027-01-10T14:59:59Z")).containsExactly(4, 4, 4);
        assertThat(revisions("asKnownOn: 2027-01-10")).containsExactly(4, 5, 5);
        assertThat(revisions("asKnownOn: 2027-01-10, on: 2027-03-01")).containsExactly(5, 5, 5);
        assertThat(revisions("asKnownOn: 2027-02-01")).containsExactly(4, 4, 5);
        assertThat(bills("asKnownOn: 2027-02-01").get(2).leaf().effective()).isEqualTo("2027-04-01");
        assertThat(revisions("asKnownOn: 2027-02-05")).containsExactly(4, 4, 4);
        assertThat(revisions("asKnownOn: 2027-02-10")).containsExactly(4, 4, 5);
        assertThat(revisions("")).containsExactly(4, 4, 4);
        assertThatThrownBy(() -> record(Event.RESUMED, null, "2027-02-16")).hasMessageContaining("is cancelled");
    }

    @Test
    void aRefusalNamesTheRevisionThatWasWithdrawn() {
        Edition only = work.catalog().edition("rge", "160.39.2.1", 4, null);
        for (String kind : List.of(Event.SUSPENDED, Event.CANCELLED)) {
            work.apply(work.publisher()
                    .record(only, kind, null, signed("2027-02-05"))
                    .change());
            assertThatThrownBy(() -> bills("")).hasMessageContaining("rge leaf 160.39.2.1 revision 4 is " + kind + ".");
        }
    }

    @Test
    void aMendIsANewEncodingAndTheOldOneStillBills() {
        work.publish();
        String first = bills("").get(1).rulesHash();
        assertThatThrownBy(() -> work.edit("tariff", text -> text + "\n")).hasMessageContaining("never changes");
        work.apply(Drafts.mend(work.catalog(), work.edition()))
                .edit("tariff", text -> text.replace("2027-03-01", "2027-04-01"));
        assertThat(revisions("")).containsExactly(4, 5, 5);
        assertThatThrownBy(() -> work.publisher().publish(work.edition(), new Signature("analyst", Instant.now(), " ")))
                .hasMessageContaining("needs a reason");
        work.apply(
                work.publisher().publish(work.edition(), signed("2027-06-01")).change());
        assertThat(revisions("")).containsExactly(4, 4, 5);
        assertThat(bills("").get(2).rulesHash()).isNotEqualTo(first);
        for (String rules : List.of("asKnownOn: 2027-05-31", "revision: 5, encoding: 1", "hash: " + first)) {
            assertThat(bills(rules).get(2).rulesHash()).as(rules).isEqualTo(first);
        }
    }

    @Test
    void anyChangeToWhatIsPublishedIsFound() {
        work.publish();
        record(Event.SUSPENDED, null, "2027-02-05");
        Edition edition = work.edition();
        String first = "tariffs/" + edition.folder() + "/history/rev-5.001.yaml";
        String second = first.replace("001", "002");
        List<Consumer<Map<String, String>>> tamperings = List.of(
                files -> files.merge(edition.rulesFolder() + "billing.drl", "// a comment\n", String::concat),
                files -> files.put(edition.rulesFolder() + "more.drl", "package leaf;\n"),
                files -> files.compute(edition.tariffFile(), (path, text) -> text.replace("2027-03-01", "2027-03-02")),
                files -> files.compute(second, (path, text) -> text.replace("analyst", "another")),
                files -> files.remove(edition.rulesFolder() + "assessment.drl"),
                files -> files.remove(edition.tariffFile()),
                files -> files.remove(first),
                files -> files.keySet().removeAll(Set.of(first, second)));
        assertThat(work.catalog().faults()).isEmpty();
        assertThat(tamperings)
                .allSatisfy(tamper -> assertThat(after(tamper).faults()).isNotEmpty());
        assertThat(after(files -> files.merge(edition.casesFile(), "# more cases are welcome\n", String::concat))
                        .faults())
                .isEmpty();
    }

    @Test
    void aChangedDefaultLeavesPublishedRevisionsAlone() {
        Catalog changed = after(files -> files.compute(
                Interpretation.FILE, (path, text) -> text.replace("default: whole-bill", "default: per-kwh-charges")));
        assertThat(changed.requireSound().find("rge", "160.39.2.1", 4).defaults())
                .containsEntry("credit-scope", "whole-bill");
        assertThat(changed.find("rge", "160.39.2.1", 5).defaults()).containsEntry("credit-scope", "per-kwh-charges");
    }

    @Test
    void twoLeavesCannotServeAnOptionFromOneDate() {
        work.publish();
        work.apply(Drafts.start(
                work.catalog(),
                new Drafts.Wanted(
                        "rge", "999", LocalDate.parse("2027-03-01"), null, null, "160.39.2.1", null, null, true)));
        assertThatThrownBy(work::publish).hasMessageContaining("serve the same option from the same date");
    }

    @Test
    void aNewUtilityAndOptionBillWithNoOtherChange() {
        work.apply(Drafts.start(
                        work.catalog(),
                        new Drafts.Wanted(
                                "example",
                                "1",
                                LocalDate.parse("2027-01-01"),
                                null,
                                "rge",
                                "160.39.2.1",
                                "7",
                                "tidal",
                                true)))
                .publish();
        Bills bills = work.calculator()
                .bill(Fixtures.yaml(
                        REQUEST.replace("utility: rge", "utility: example").replace("solar-non-residential", "tidal")));
        assertThat(bills.bills().get(0).leaf())
                .isEqualTo(new LeafId("example", "7", "1", 0, LocalDate.parse("2027-01-01")));
        assertThat(bills.amountDue()).isEqualByComparingTo("30");
    }

    @Test
    void checkFindsSituationsThatNoCaseCovers() {
        work.edit(
                "billing.drl",
                drl -> drl.replace(
                                "    $meter : Meter()\nthen\n    $meter.netByHour();",
                                "    Account( !demandBilled )\n    $meter : Meter()\nthen\n    $meter.netByHour();")
                        + """
                rule "Carry an ESCO customer's excess" @clause("15.F.1.b")
                when
                    Account( supply == "esco" )
                    Rates( timeOfUse, pricing == "non-hourly" )
                    $excess : Excess( any )
                then
                    $excess.carryAsKwh();
                end
                """);
        assertThat(work.check().faults())
                .extracting(Fault::detail)
                .anySatisfy(detail ->
                        assertThat(detail).contains("No rule settles how the meter", "hourly pricing, a demand charge"))
                .anySatisfy(detail ->
                        assertThat(detail).contains("Two rules both settle", ", time-of-use periods and ESCO supply"));
    }

    @Test
    void checkFindsCreditThatIsNotConserved() {
        work.edit(
                "billing.drl",
                drl -> drl.replace("$excess.carryAsKwh();", "$excess.earnAvoidedCost( \"dollars\" );") + """
                rule "Hold dollars" @clause("15.F.1.b")
                when
                    Rates( pricing == "non-hourly" )
                    $earned : Earning()
                then
                    $earned.holdForNextBill();
                end
                """);
        assertThat(work.check().faults())
                .extracting(Fault::detail)
                .anyMatch(detail -> detail.startsWith("Credit is not conserved"));
    }

    private Catalog after(Consumer<Map<String, String>> edit) {
        Map<String, String> files = new HashMap<>(work.catalog().shelf().files());
        edit.accept(files);
        return new Catalog(new Shelf(files));
    }

    private void record(String kind, String effective, String on) {
        work.apply(work.publisher()
                .record(work.edition(), kind, effective == null ? null : LocalDate.parse(effective), signed(on))
                .change());
    }

    private static Signature signed(String on) {
        return new Signature("analyst", Instant.parse(on + "T15:00:00Z"), "An example.");
    }

    private List<Bill> bills(String rules) {
        work.catalog().requireSound();
        return work.calculator()
                .bill(Fixtures.yaml(REQUEST + "rules: {" + rules + "}"))
                .bills();
    }

    private List<Integer> revisions(String rules) {
        return bills(rules).stream().map(bill -> bill.leaf().revision()).toList();
    }
}
