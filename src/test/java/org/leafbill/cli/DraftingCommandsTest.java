package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;

/** Blank leaves and statements, from draft to bill. Every figure is made up, and expected values are model-labelled. */
class DraftingCommandsTest {
    private static final String LEAF = "tariffs/town/psc1/leaf-1/rev-0.yaml";
    private static final String STATEMENT = "tariffs/town/statements/export-rate/rev-1.yaml";
    private static final String SHEET =
            "from,to,zone,value,source\n2027-01-01,2027-07-01,north,0.08,January\n2027-08-01,,north,0.09,August\n";

    @TempDir
    Path home;

    @BeforeEach
    void startAUtility() {
        Fixtures.copyOfShelf(home);
        town("draft --psc 1 --leaf 1 --effective 2027-01-01 --blank --option green")
                .words(0);
    }

    private Ran town(String words) {
        return run(words + " --utility town");
    }

    private Ran run(String words) {
        return Ran.of(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of("--home", home))
                .toArray());
    }

    private void edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(home.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(home.resolve(file), text.replace(old, replacement));
    }

    private void declare() throws IOException {
        edit(LEAF, "balances:", """
                inputs:
                  zone: {of: project, choices: [north, south], default: north, label: Zone}
                statements:
                  export-rate: {unit: $/kWh, keys: [zone], label: Export rate}
                balances:""");
    }

    private Ran take(String sheet) throws IOException {
        return town("import-rates " + Files.writeString(home.resolve("sheet.csv"), sheet) + " --statement export-rate");
    }

    @Test
    void eachKindOfBlankLeafPassesCheckAndCanBeRevised() throws IOException {
        town("draft --leaf 2 --effective 2027-01-01 --part-of green").words(0);
        town("draft --leaf 3 --effective 2027-01-01 --blank").words(0);
        assertThat(town("check").words(0))
                .contains("leaf 1 revision 0 (draft) 12 rules", "leaf 2 revision 0 (draft) 1 rule", "leaf 3");
        assertThat(town("leaves --json").json(0).getList("leaves[1].partOf")).containsExactly("green");
        assertThat(town("show --leaf 2").words(0))
                .contains(
                        "Part of green.",
                        "inputs.example-2: Pays the example fee.",
                        "An account that asks for the example fee pays it");
        assertThat(town("show --leaf 3").words(0)).contains("register only");
        town("publish --leaf 3 --revision 0").words(0);
        town("draft --leaf 3 --effective 2028-01-01").words(0);
        town("draft --leaf 2 --effective 2028-01-01").words(0);
        edit("tariffs/town/psc1/leaf-2/rev-1.yaml", "default: false", "default: true");
        assertThat(town("diff --leaf 2 --json").json(0).getString("header.find { it.name == 'inputs.example-2' }.to"))
                .contains("default: true");
        assertThat(town("diff --leaf 3").words(0)).contains("0 clauses changed");
    }

    @Test
    void aBlankLeafCanJoinAShippedOption() {
        run("draft --utility rge --leaf 900 --effective 2027-01-01 --part-of solar-non-residential")
                .words(0);
        assertThat(run("check --utility rge --leaf 900").words(0)).doesNotContain("Note");
        assertThat(run("draft --utility rge --leaf 901 --effective 2027-01-01 --part-of solar-non-residental")
                        .err())
                .contains("Did you mean");
    }

    @Test
    void aLeafOfSeveralOptionsCanBeCopiedUnderANewOne() {
        run("draft --utility nyseg --leaf 900 --effective 2027-01-01 --like-leaf 117 --option digester")
                .words(0);
        run("check --utility nyseg --leaf 900").words(0);
        assertThat(run("show --utility nyseg --leaf 900 --json").json(0).getList("options"))
                .containsExactly("digester", "digester-2");
    }

    @Test
    void aStatementGoesFromASheetToABill() throws IOException {
        assertThat(take(SHEET).err()).contains("\"export-rate\" is not a statement");
        declare();
        String rules = "rules/town/psc1/leaf-1/rev-0/billing.drl";
        edit(rules, "Figure( name == \"credit-rate\" )", "FiledRate( name == \"export-rate\" )");
        edit(rules, "times( $rate )", "times( $rate.where( \"zone\", \"north\" ).onLastDay() )");
        assertThat(take(SHEET).words(0)).contains("Wrote 2 figures");
        assertThat(
                        take("Zone;Effective date;Through;Export rate (cents/kWh);Source\nnorth;2027-01-01;2027-06-30;8,0;Again\n")
                                .words(0))
                .contains("Nothing was changed");
        assertThat(town("check --statement export-rate").words(0))
                .contains("no figure for zone north from 2027-07-01 through 2027-07-31");
        String request = "bill " + Files.writeString(home.resolve("request.yaml"), """
                account: {id: a, utility: town, option: green}
                rates: {pricing: non-hourly, charges: [{code: customer, perBill: 20}]}
                periods: [{from: 2027-06-01, to: 2027-07-01, deliveredKwh: 0, receivedKwh: 100}]
                rules: {revision: 0, statements: {export-rate: 1}}
                """) + " --json";
        assertThat(run(request).json(0).getString("bills[0].amountDue")).isEqualTo("12.00");
        town("publish --statement export-rate --revision 1").words(0);
        town("draft --statement export-rate").words(0);
        assertThat(run("statements --json").json(0).getList("statements.status"))
                .containsExactly("published", "draft");
        assertThat(town("show --statement export-rate").words(0))
                .contains("revision 1 (published)", "2027-08-01 0.09 zone north August");
        town("discard --statement export-rate --revision 2").words(0);
        assertThat(town("postpone --statement export-rate --revision 1 --effective 2030-01-01 --reason x")
                        .err())
                .contains("no effective date");
    }

    @Test
    void aFaultyFigureIsNamedByItsRowOrLine() throws IOException {
        declare();
        Map<String, String> slips = Map.of(
                SHEET + "2027-03-01,2027-04-01,north,0.07,March\n",
                "sheet.csv:4",
                SHEET.replace("zone", "zoen"),
                "Did you mean \"zone\"?",
                SHEET.replace("value", "value ($/kW)"),
                "the statement is in $/kWh",
                SHEET.replace("August", ""),
                "no source");
        for (Map.Entry<String, String> slip : slips.entrySet()) {
            assertThat(take(slip.getKey()).err()).contains(slip.getValue());
        }
        assertThat(home.resolve(STATEMENT)).doesNotExist();
        take(SHEET.replace("north,0.09", "nrth,0.09")).words(0);
        edit(STATEMENT, "{zone: north}, source: January", "{area: north}");
        assertThat(town("check --statement export-rate").words(1))
                .contains(STATEMENT + ":7", "\"area\" is not a key", "has no source", STATEMENT + ":8", "nrth");
    }

    @Test
    void aScheduleMayDifferOnlyByWhatRulesChooseAndCount() throws IOException {
        town("draft --service-class 1").words(0);
        edit("tariffs/town/rates/sc-1/rev-1.yaml", "  charges:\n", """
                  charges:
                    - {code: demand, for: {voltage: low}, perKw: 3, source: a}
                    - {code: demand, for: {voltage: high}, to: 2027-01-01, perKw: 2, source: a}
                    - {code: demand, for: {voltage: high}, from: 2027-02-01, perKw: 2, source: a}
                    - {code: reactive, perUnit: 1, source: a}
                """);
        assertThat(town("check --service-class 1").words(1))
                .contains(
                        "\"demand\" for voltage high has no rate from 2027-01-01",
                        "chooses rates by \"voltage\"",
                        "counts the units of \"reactive\"");
    }
}
