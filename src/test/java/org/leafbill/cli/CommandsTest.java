package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leafbill.Fixtures;
import org.leafbill.Requests;

class CommandsTest {
    @TempDir
    Path folder;

    private Path request(String text) throws IOException {
        return Files.writeString(folder.resolve("request.yaml"), text);
    }

    @Test
    void billsForAPerson() throws IOException {
        assertThat(Ran.of("bill", request(Requests.FLAT), "--why-not").words(0))
                .contains(
                        "depot: 2018-06-01 to 2018-07-01",
                        "leaf 160.39.2.1, revision 4",
                        "500 kWh $0.10 $50.00",
                        "Amount due $75.00",
                        "[15.F.1.a]",
                        "not demand-billed");
    }

    @Test
    void billsForAProgram() throws IOException {
        assertThat(Ran.of("bill", request(Requests.DEMAND), "--json").json(0).getString("bills[0].carried.kwh.all"))
                .isEqualTo("350.000");
    }

    @Test
    void namesTheFileAndLineOfEachFault() throws IOException {
        Path file = request(Requests.FLAT.replace("900", "-900") + "colour: red\n");
        Ran ran = Ran.of("bill", file);
        assertThat(ran.words(1)).isEmpty();
        assertThat(ran.err()).hasLineCount(2).contains(file + ":3: /periods/0/deliveredKwh: ", file + ":4: /colour: ");
        assertThat(Ran.of("bill", file, "--json").json(1).getInt("status")).isEqualTo(422);
    }

    @Test
    void explainsAFileThatCannotBeOpened() {
        Path missing = folder.resolve("missing.yaml");
        assertThat(Ran.of("bill", missing))
                .isEqualTo(new Ran(1, "", missing + " does not exist." + System.lineSeparator()));
        assertThat(Ran.of("bill", folder).err()).contains("is a folder");
    }

    @Test
    void wrongUsageExitsWith2() {
        assertThat(List.of(Ran.of(), Ran.of("bill"), Ran.of("bil"), Ran.of("leaves", "--on", "2018-02-30")))
                .extracting(Ran::code)
                .containsOnly(2);
        assertThat(Ran.of("bill", "--help").words(0)).contains("--json");
    }

    @Test
    void assesses() throws IOException {
        Path file = request("""
                account: {id: a, utility: nyseg, option: solar-non-residential, installedOn: 2016-04-12, ratedKw: 20}
                on: 2018-06-01
                equipmentCost: 900
                """);
        assertThat(Ran.of("assess", file).words(0)).contains("Customer's cost: $350.00", "[27.G.small]");
    }

    @Test
    void compares() throws IOException {
        assertThat(Ran.of("compare", request(Requests.DEMAND)).words(0))
                .contains("As requested: $0.00 due", "credit-scope: per-kwh-charges +$85.00 due");
    }

    @Test
    void listsLeaves() {
        assertThat(Ran.of("leaves", "--utility", "rge", "--on", "2018-06-01").words(0))
                .contains("rge 160.39.2.1 4 2017-04-27")
                .doesNotContain("nyseg");
    }

    @Test
    void showsAProvisionWithItsRule() {
        assertThat(Ran.of("show", "--utility=nyseg", "--leaf=117.33", "--clause=27.G.small")
                        .words(0))
                .contains("27.G.small (computed)", "Cases:", "@clause(\"27.G.small\")")
                .doesNotContain("27.G.large (");
        assertThat(Ran.of("show", "--utility=nyseg", "--leaf=999").code()).isEqualTo(1);
    }

    @Test
    void attachedTextShowsBesideItsProvisionAndChangesNoHash() throws IOException {
        String home = "--home=" + Fixtures.copyOfShelf(folder);
        String before = Ran.of("leaves", home, "--json").words(0);
        Path text = Files.writeString(folder.resolve("leaf.txt"), "A heading\n[15.F.1.c]\nExample wording.\n");
        Ran.of("attach", text, "--utility=rge", "--leaf=160.39.2.1", home).words(0);

        JsonPath shown = Ran.of("show", "--utility=rge", "--leaf=160.39.2.1", "--clause=15.F.1.c", home, "--json")
                .json(0);
        assertThat(shown.getString("officialText")).isEqualTo("A heading");
        assertThat(shown.getString("provisions[0].officialText")).isEqualTo("Example wording.");
        assertThat(Ran.of("leaves", home, "--json").words(0)).isEqualTo(before);

        Files.writeString(text, "%PDF-1.7");
        assertThat(Ran.of("attach", text, "--utility=rge", "--leaf=160.39.2.1", home)
                        .err())
                .contains("not plain text");
    }

    @Test
    void serveSaysThatItsPortIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Ran ran = Ran.of("serve", "--port", taken.getLocalPort());
            assertThat(ran.words(1)).isEmpty();
            assertThat(ran.err()).hasLineCount(1).contains("Port " + taken.getLocalPort(), "in use", "--port");
        }
    }

    @Test
    void everyLineOfTheExamplePortfolioBills() throws IOException {
        assertThat(Files.readAllLines(Path.of("examples/portfolio.jsonl")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(Fixtures.bill(line).bills()).isNotEmpty());
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml") && !file.startsWith("examples/files"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsAnswered(Path example) {
        String command = example.startsWith("examples/assessments") ? "assess" : "bill";
        assertThat(Ran.of(command, example).words(0)).contains("Explanation 1. ");
    }
}
