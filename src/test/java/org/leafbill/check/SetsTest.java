package org.leafbill.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafbill.DeclaredExample;
import org.leafbill.Drafting;
import org.leafbill.Fixtures;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Fault;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.Publisher;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.Shelf;

/** Checking and publishing the leaves of an option that several make up. Expected values are model-labelled. */
class SetsTest {
    private static final String MAIN = "rules/town/psc1/leaf-1/rev-0/billing.drl";
    private static final String PART = "rules/town/psc1/leaf-2/rev-0/billing.drl";
    private static final String PART_FILE = "tariffs/town/psc1/leaf-2/rev-0.yaml";
    private static final Edition ONE = new Edition("town/psc1/leaf-1", 0, 1);
    private static final Edition TWO = new Edition("town/psc1/leaf-2", 0, 1);
    private static final String HEAD = "package leaf;\nimport org.leafbill.billing.facts.*;\n";
    private static final String TAX = rule("Tax", "$b : SettledBill( taxed )", "$b.addTaxes();");
    private static final String REQUEST = """
            {account: {id: a, utility: town, option: green, attributes: {roof: flat, sizeKw: 8}},
                  rates: {pricing: non-hourly, charges: [{code: energy, perKwh: 0.1}]},
                  periods: [{from: 2021-01-01, to: 2021-02-01, deliveredKwh: 100, receivedKwh: 0}]}""";
    private static final String CASES =
            "cases:\n  - name: A flat roof\n    request: " + REQUEST + "\n    expect: [{amountDue: 26.00}]\n";

    private final Map<String, String> files = new TreeMap<>(Map.of(
            Interpretation.FILE,
            Fixtures.CATALOG.shelf().get(Interpretation.FILE),
            ONE.tariffFile(),
            header(1) + """
                    options: [green]
                    inputs:
                      roof: {of: project, choices: [flat, pitched], label: Roof}
                      sizeKw: {of: project, unit: kW, label: Size}
                    figures:
                      rate: {value: 2, unit: $/kW, clause: a}
                    """,
            MAIN,
            HEAD
                    + rule(
                            "Net",
                            "$c : OpeningCredit()\n$m : Meter( !exportsUnallocated )",
                            "$c.bringNothingForward(); $m.net();")
                    + rule("Bill", "$u : NetUse()", "$u.bill();")
                    + rule("Drop", "$e : Excess()", "$e.valueByOtherRules();")
                    + rule("Allocate", "$m : Meter( exportsUnallocated )", "$m.allocateExports();")
                    + rule("Refuse groups", "$r : Remote()", "$r.refuse( \"No groups.\" );")
                    + TAX
                    + rule("Qualify", "$a : Application()", "$a.qualify( \"All do.\" );")
                    + rule("Waive", "$c : Cost()", "$c.waive();"),
            ONE.casesFile(),
            CASES + """
                      - name: A group at time-of-use rates
                        request:
                          account: {id: a, utility: town, option: green}
                          rates: {pricing: non-hourly, timePeriods: [{name: day, from: "07:00", to: "23:00"}, {name: night}], exportAllocation: {day: 1, night: 0}, charges: [{code: c, perBill: 1}, {code: tax, percent: 1}]}
                          periods: [{from: 2021-01-01, to: 2021-02-01, deliveredKwh: {day: 0, night: 0}, receivedKwh: 5}]
                          remote: {crediting: monetary, satellites: []}
                        refused: [/remote]
                      - {name: Free, assess: {account: {id: a, utility: town, option: green}, on: 2021-01-01, equipmentCost: 5}, expect: {customerCost: 0}}
                    """,
            PART_FILE,
            header(2) + """
                    partOf: [green]
                    lines:
                      roof-fee: {label: Roof fee}
                    figures:
                      most: {value: 20, unit: kW, clause: a}
                    """,
            PART,
            HEAD + rule("Charge", """
                    $bill : PricedBill()
                    Rates( pricing in ( "hourly", "non-hourly" ) )
                    Input( name == "roof", text == "flat" )
                    $most : Figure( name == "most" )
                    $size : Input( name == "sizeKw", number <= $most.number )
                    $rate : Figure( name == "rate" )""", "$bill.charge( \"roof-fee\", $size.times( $rate ) );"),
            TWO.casesFile(),
            CASES));

    private static String header(int leaf) {
        return "utility: town\npsc: \"1\"\nleaf: \"" + leaf
                + "\"\ndraft: true\nrevision: 0\neffective: 2020-01-01\ntitle: An example\nexample: true\n"
                + "provisions: [{id: a, status: computed, paraphrase: An example.}]\n";
    }

    private static String rule(String name, String when, String then) {
        return "rule \"" + name + "\"\n@clause(\"a\")\nwhen\n" + when + "\nthen\n" + then + "\nend\n";
    }

    private void edit(String file, String old, String replacement) {
        assertThat(files.get(file)).contains(old);
        files.put(file, files.get(file).replace(old, replacement));
    }

    private String place(String file, String text) {
        String all = files.get(file);
        return file + ":" + all.substring(0, all.indexOf(text) + 1).lines().count() + ": ";
    }

    private Catalog catalog() {
        return new Catalog(new Shelf(files));
    }

    private Checker.Report check(Edition edition) {
        return new Checker(catalog(), Fixtures.RULEBOOKS).check(edition);
    }

    private List<String> faults(Edition edition) {
        return check(edition).faults().stream().map(Fault::toString).toList();
    }

    private Edition apply(Change change) {
        files.putAll(change.written());
        return change.edition();
    }

    private void publish(Edition edition) {
        apply(new Publisher(catalog(), Fixtures.RULEBOOKS)
                .publish(edition, Drafting.SIGNED)
                .change());
    }

    private void record(Edition edition, String kind) {
        apply(new Publisher(catalog(), Fixtures.RULEBOOKS)
                .record(edition, kind, null, Drafting.SIGNED)
                .change());
    }

    private void goLive() {
        files.putAll(DeclaredExample.published(files));
    }

    private Edition next(String leaf, String effective) {
        return apply(Drafts.start(
                catalog(),
                new Drafts.Wanted("town", leaf, LocalDate.parse(effective), null, null, null, null, null, true)));
    }

    private BigDecimal due() {
        return new Calculator(catalog(), Fixtures.RULEBOOKS)
                .bill(Fixtures.yaml(REQUEST))
                .amountDue();
    }

    @Test
    void aNewOptionsDraftsAreTriedTogetherAndItsMainLeafIsPublishedLast() {
        assertThat(faults(ONE)).isEmpty();
        assertThatThrownBy(() -> publish(ONE))
                .hasMessageContaining("publish that last")
                .hasMessageContaining("town leaf 2 revision 0");
        publish(TWO);
        publish(ONE);
        assertThat(due()).isEqualByComparingTo("26.00");
    }

    @Test
    void namesEachMisspellingOnItsLine() {
        Map<String, String> slips =
                Map.of("hourly", "hourley", "flat", "falt", "most", "mots", "sizeKw", "sizeKW", "roof-fee", "rooffee");
        slips.forEach((right, wrong) -> edit(PART, '"' + right + '"', '"' + wrong + '"'));
        edit(
                PART,
                "$bill :",
                "Phase( name == \"closeing\" )\nReading( id == \"credit-scope\", choice != \"whole-bil\" )\n$bill :");
        List<String> faults = faults(TWO);
        Stream.concat(
                        slips.entrySet().stream(),
                        Map.of("closing", "closeing", "whole-bill", "whole-bil").entrySet().stream())
                .forEach(slip -> assertThat(faults)
                        .anySatisfy(fault -> assertThat(fault)
                                .startsWith(place(PART, '"' + slip.getValue() + '"'))
                                .contains("Did you mean \"" + slip.getKey() + "\"?")));
    }

    @Test
    void namesAnOptionWithNoMainLeaf() {
        edit(PART_FILE, "[green]", "[gren]");
        assertThat(faults(TWO))
                .singleElement()
                .asString()
                .startsWith(place(PART_FILE, "partOf"))
                .contains("Did you mean \"green\"?");
    }

    @Test
    void namesAContradictionInTheLeafThatIsChecked() {
        edit(PART_FILE, "figures:\n", "figures:\n  rate: {value: 3, unit: $/kW, clause: a}\n");
        assertThat(faults(TWO))
                .anySatisfy(fault -> assertThat(fault)
                        .startsWith(place(PART_FILE, "rate:"))
                        .contains("town leaf 1 revision 0", "\"rate\" under figures"));
    }

    @Test
    void findsAWrongUnitOnlyOnTheFarSideOfAFigure() {
        files.merge(PART, rule("Charge more", """
                $bill : PricedBill()
                Input( name == "roof", text == "flat" )
                $most : Figure( name == "most" )
                $size : Input( name == "sizeKw", number > $most.number )""", "$bill.charge( \"roof-fee\", $size );"), String::concat);
        assertThat(faults(TWO))
                .anySatisfy(fault -> assertThat(fault)
                        .startsWith(place(PART, "rule \"Charge more\""))
                        .contains("in kW, where it needs $", "roof: flat", "sizeKw: 20.001"));
    }

    @Test
    void doesNotPassWhenEveryTrialIsRefused() {
        files.merge(PART, rule("Refuse", "$a : Account()", "$a.refuse( \"Closed to all.\" );"), String::concat);
        assertThat(faults(TWO))
                .anySatisfy(fault -> assertThat(fault).contains("Every trial of green was refused", "Closed to all."));
    }

    @Test
    void looksForValuesThatBill() {
        edit(PART, "$bill.charge( \"roof-fee\", $size.times( $rate ) );", "$bill.refuse( \"No small flat roofs.\" );");
        assertThat(faults(TWO)).isNotEmpty().allMatch(fault -> fault.contains("The case \"A flat roof\" fails"));
    }

    @Test
    void notesTheOtherLeavesCasesThatADraftChanges() {
        goLive();
        Edition draft = next("2", "2020-06-01");
        edit(draft.tariffFile(), "value: 20", "value: 5");
        edit(draft.casesFile(), "sizeKw: 8", "sizeKw: 4");
        edit(draft.casesFile(), "26.00", "18.00");
        assertThat(check(draft).notes())
                .singleElement()
                .asString()
                .contains("\"A flat roof\" of town leaf 1", "$10.00, but the case expects $26.00");
        publish(draft);
        Checker.Report after = new Checker(catalog(), Fixtures.RULEBOOKS).check();
        assertThat(after.faults()).isEmpty();
        assertThat(after.notes()).singleElement().asString().contains("held until something else was published");
    }

    @Test
    void aDraftMayNotTakeAwayWhatAnotherLeafUses() {
        goLive();
        Edition draft = next("1", "2022-01-01");
        edit(draft.tariffFile(), "  rate:", "  price:");
        assertThatThrownBy(() -> publish(draft))
                .hasMessageContaining(place(PART, "\"rate\"") + "The rule \"Charge\" names \"rate\"");
    }

    @Test
    void aRevisionThatAnotherReliesOnCannotBeWithdrawn() {
        goLive();
        Edition main = next("1", "2022-01-01");
        edit(main.tariffFile(), "figures:\n", "figures:\n  new-rate: {value: 2, unit: $/kW, clause: a}\n");
        publish(main);
        Edition part = next("2", "2022-01-01");
        edit(part.rulesFolder() + "billing.drl", "\"rate\"", "\"new-rate\"");
        publish(part);
        assertThatThrownBy(() -> record(main, Event.CANCELLED)).hasMessageContaining("names \"new-rate\"");
        record(part, Event.CANCELLED);
        record(main, Event.CANCELLED);
        assertThat(new Checker(catalog(), Fixtures.RULEBOOKS).check().faults()).isEmpty();
    }

    @Test
    void withdrawingAPartStopsTheOptionUntilItIsResumed() {
        goLive();
        record(TWO, Event.SUSPENDED);
        assertThatThrownBy(this::due)
                .hasMessageContaining("town leaf 2 revision 0")
                .hasMessageContaining("suspended");
        record(TWO, Event.RESUMED);
        assertThat(due()).isEqualByComparingTo("26.00");
    }

    @Test
    void ownBanksMustShowEveryChange() {
        files.putAll(DeclaredExample.drafts());
        files.merge(DeclaredExample.LEAF_1, TAX.replace("\"a\"", "\"1.1\""), String::concat);
        Edition sharing = new Edition("example-power/psc1/leaf-3", 0, 1);
        assertThat(faults(sharing))
                .noneMatch(fault -> fault.contains("not conserved") || fault.contains("Every trial"));
        edit(sharing.tariffFile(), "type: flag,", "type: flag, examples: [true],");
        edit(sharing.rulesFolder() + "billing.drl", "moveTo( $peak, ", "forfeit( ");
        assertThat(faults(sharing))
                .anySatisfy(fault -> assertThat(fault)
                        .contains("Credit is not conserved", "allocations", "a satellite that leaves"));
    }
}
