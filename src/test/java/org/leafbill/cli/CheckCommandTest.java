package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;
import org.leafbill.Requests;
import org.leafbill.input.Json;
import org.leafbill.tariff.DraftMark;

class CheckCommandTest {
    private static final String LEAF = "rge/psc19/leaf-160.39.2.1/rev-4";
    private static final String CASES = "rules/" + LEAF + "/cases.yaml";
    private static final String DRL = "rules/" + LEAF + "/assessment.drl";
    private static final String TARIFF = "tariffs/" + LEAF + ".yaml";

    @TempDir
    Path home;

    /** One revision, as a draft, is enough to break, and quicker to check. */
    @BeforeEach
    void copyOneRevision() throws IOException {
        for (Map.Entry<String, String> file : Fixtures.CATALOG.shelf().files().entrySet()) {
            if (file.getKey().contains(LEAF) || file.getKey().equals("tariffs/interpretations.yaml")) {
                Path copy = home.resolve(file.getKey());
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy, file.getKey().equals(TARIFF) ? DraftMark.putOn(file.getValue()) : file.getValue());
            }
        }
    }

    @Test
    void passesOnTheCheckout() {
        assertThat(Ran.of("check", ".", "--utility", "rge").words(0))
                .contains("ok rge leaf 160.39.2.1 revision 4", "Everything holds.");
    }

    @Test
    void takesJustWhatIsNamed() throws IOException {
        Fixtures.copyOfShelf(home);
        Ran.of("draft", "--home", home, "--utility", "rge", "--leaf", "160.39.2.1", "--effective", "2030-01-01")
                .words(0);
        Files.writeString(home.resolve(DRL.replace("rev-4", "rev-5")), "broken");
        assertThat(Ran.of("check", home, "--utility", "rge", "--leaf", "160.39.2.1", "--revision", 4, "--json")
                        .json(0)
                        .getList("checked.name"))
                .containsExactly("rge leaf 160.39.2.1 revision 4");
        assertThat(Ran.of("check", home, "--drafts", "--json").json(1).getList("checked.name"))
                .containsExactly("rge leaf 160.39.2.1 revision 5");
        assertThat(Ran.of("check", home, "--utility", "rg").err()).contains("nothing to check");
        assertThat(Ran.of("check", home, "--leaf", "1").err()).contains("Give --utility");
    }

    @Test
    void namesAWrongCase() throws IOException {
        int line = insert(
                CASES,
                "\ncases:\n",
                "  - {name: Wrong on purpose, expect: [{amountDue: 74.99}], request: "
                        + Json.write(Fixtures.yaml(Requests.FLAT)) + "}\n");
        assertOneFault(CASES + ":" + line, "\"Wrong on purpose\" fails", "$75.00, but the case expects $74.99");
    }

    @Test
    void namesARuleThatNoCaseFires() throws IOException {
        int line = addRule("15");
        assertOneFault(DRL + ":" + line, "No case fires the rule \"Never\"");
    }

    @Test
    void namesARuleThatCitesNoProvision() throws IOException {
        addRule("99.Z");
        assertOneFault(DRL + ":", "Never", "99.Z");
    }

    @Test
    void namesAComputedProvisionWithNoRule() throws IOException {
        int line = insert(TARIFF, "\nprovisions:\n", "  - {id: 15.Z, status: computed, paraphrase: An example.}\n");
        assertOneFault(TARIFF + ":" + line, "15.Z is marked computed, but no rule cites it");
    }

    @Test
    void namesAMisspeltChargeCodeUnlessACaseHasIt() throws IOException {
        String billing = "rules/" + LEAF + "/billing.drl";
        int line = insert(billing, "\"sbc\", ", "/* \"old\" */ \"scb\", ") - 1;
        assertOneFault(billing + ":" + line, "names the charge \"scb\"", "Did you mean \"sbc\"?");
        insert(CASES, "\ncases:\n", """
                  - name: A new charge
                    request:
                      account: {id: a, utility: rge, option: solar-non-residential}
                      rates: {pricing: non-hourly, charges: [{code: scb, perKwh: 0.1}]}
                      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 10, receivedKwh: 0}]
                    expect: [{amountDue: 1.00}]
                """);
        Ran.of("check", home).words(0);
    }

    private int addRule(String clause) throws IOException {
        return insert(DRL, "facts.*;\n", "rule \"Never\"\n@clause(\"" + clause + "\")\n" + """
                when
                    $cost : Cost( amount < 0 )
                then
                    $cost.waive();
                end
                """);
    }

    /** Puts text after a marker, and gives the line on which it starts. */
    private int insert(String file, String marker, String text) throws IOException {
        String old = Files.readString(home.resolve(file));
        assertThat(old).contains(marker);
        String head = old.substring(0, old.indexOf(marker) + marker.length());
        Files.writeString(home.resolve(file), head + text + old.substring(head.length()));
        return (int) head.lines().count() + 1;
    }

    private void assertOneFault(String... phrases) {
        assertThat(Ran.of("check", home).words(1)).contains(phrases).contains(" 1 fault to mend.");
    }
}
