package org.leafbill.formats.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafbill.formats.Upload;
import org.leafbill.input.Refusal;

class NyisoPricesTest {
    private static final String HEADER = "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr)\n";

    /** Takes rows such as "01:00=20.5" for CENTRL, and puts another zone beside each. */
    private static String day(String date, String... rows) {
        return HEADER
                + Stream.of(rows)
                        .map(row -> date + " " + row.replace("=", ",CENTRL,61754,") + ",0.10\n" + date + " "
                                + row.substring(0, 5) + ",N.Y.C.,61761,99.00,0.10\n")
                        .collect(Collectors.joining());
    }

    private static Upload file(String text) {
        return Upload.of("prices.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> read(String zone, String... files) {
        return shown(
                NyisoPrices.read(Stream.of(files).map(NyisoPricesTest::file).toList(), zone));
    }

    private static List<String> shown(Map<Long, BigDecimal> prices) {
        return prices.entrySet().stream()
                .map(hour -> Instant.ofEpochSecond(hour.getKey()) + " "
                        + hour.getValue().stripTrailingZeros().toPlainString())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"CENTRL", "centrl", "c", "Zone C", "61754", "Central"})
    void dollarsPerMwhBecomeDollarsPerKwh(String zone) {
        assertThat(read(zone, day("02/29/2024", "00:00=25.37", "01:00=-4.10")))
                .containsExactly("2024-02-29T05:00:00Z 0.02537", "2024-02-29T06:00:00Z -0.0041");
    }

    @Test
    void springHasNoTwoOClock() {
        assertThat(read("C", day("03/10/2024", "01:00=10", "03:00=30")))
                .containsExactly("2024-03-10T06:00:00Z 0.01", "2024-03-10T07:00:00Z 0.03");
        assertThatThrownBy(() -> read("C", day("03/10/2024", "02:00=10"))).hasMessageContaining("no 02:00");
    }

    @Test
    void autumnsTwoOneOClocksGoByRowOrderEvenIfTheDayIsGivenAgain() {
        String day = day("11/03/2024", "00:00=10", "01:00=30", "01:00=20", "02:00=40");
        assertThat(read("C", day + day, day))
                .containsExactly(
                        "2024-11-03T04:00:00Z 0.01",
                        "2024-11-03T05:00:00Z 0.03",
                        "2024-11-03T06:00:00Z 0.02",
                        "2024-11-03T07:00:00Z 0.04");
    }

    @Test
    void aLoneOneOClockLeavesBothHoursWithoutAPrice() {
        assertThat(read("C", day("11/03/2024", "00:00=10", "01:00=30", "02:00=40")))
                .containsExactly("2024-11-03T04:00:00Z 0.01", "2024-11-03T07:00:00Z 0.04");
        assertThatThrownBy(() -> read("C", day("11/03/2024", "01:00=30"))).hasMessageContaining("only price");
    }

    @Test
    void aTimeZoneColumnTellsTheTwoOneOClocksApart() {
        assertThat(
                        read(
                                "C",
                                "Time Stamp,Time Zone,Name,LBMP ($/MWHr)\n11/03/2024 01:00,EST,CENTRL,30\n11/03/2024 01:00,EDT,CENTRL,90\n"))
                .containsExactly("2024-11-03T05:00:00Z 0.09", "2024-11-03T06:00:00Z 0.03");
    }

    @Test
    void aSortedAutumnDayIsRefused() {
        assertThatThrownBy(() -> read("C", day("11/03/2024", "02:00=40", "01:00=30", "01:00=20", "00:00=10")))
                .hasMessageContaining("only row order");
    }

    @Test
    void twoPricesForAnHourAreRefused() {
        assertThatThrownBy(() -> read("C", day("07/01/2024", "00:00=10.00"), day("07/01/2024", "00:00=11.00")))
                .hasMessageContainingAll("2024-07-01T00:00-04:00", "11.00 $/MWh here and 10.00 $/MWh on line 2");
    }

    @Test
    void aZipIsReadInAnyOrder() throws IOException {
        Upload month = zip("2.csv", day("07/02/2024", "00:00=2"), "1.csv", day("07/01/2024", "00:00=1"));
        assertThat(NyisoPrices.recognises(month)).isTrue();
        assertThat(NyisoPrices.zones(List.of(month))).containsExactly("CENTRL", "N.Y.C.");
        assertThat(NyisoPrices.recognises(file("time,kWh\n2024-07-01,5\n"))).isFalse();
        assertThat(shown(NyisoPrices.read(List.of(month), "C")))
                .containsExactly("2024-07-01T04:00:00Z 0.001", "2024-07-02T04:00:00Z 0.002");
    }

    @Test
    void aStrayFileInAZipIsNamedAndDoesNotSinkTheRest() throws IOException {
        Upload month = zip("1.csv", day("07/01/2024", "00:00=10"), "notes.txt", "Fetched on Monday");
        List<String> notes = new ArrayList<>();

        assertThat(shown(NyisoPrices.read(List.of(month), "C", notes::add)))
                .containsExactly("2024-07-01T04:00:00Z 0.01");
        assertThat(notes).singleElement().asString().contains("file 2 of month.zip", "No row has the headers");
    }

    @Test
    void aRealTimeFileIsKnownByItsNameInsideAZip() throws IOException {
        Upload month = zip("20240701rtlbmp_zone.csv", day("07/01/2024", "00:00=10"));
        assertThatThrownBy(() -> NyisoPrices.read(List.of(month), "C"))
                .hasMessageContainingAll("file 1 of month.zip", "real-time");
    }

    private static Upload zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return Upload.of("month.zip", bytes.toByteArray());
    }

    @Test
    void filesSavedInAnotherCountrySettleTheirDateOrderTogether() {
        String[] files = Stream.of("01/07/2024", "13/07/2024")
                .map(date -> "Prices\n\n"
                        + day(date, "00:00=25.37").replace(',', ';').replace("25.37", "25,37"))
                .toArray(String[]::new);
        assertThat(read("C", files)).containsExactly("2024-07-01T04:00:00Z 0.02537", "2024-07-13T04:00:00Z 0.02537");
    }

    @ParameterizedTest
    @CsvSource({"'', Say which zone", "Albany, not the name", "B, no prices for GENESE (B)"})
    void theZonesFoundAreListed(String zone, String cause) {
        assertThatThrownBy(() -> read(zone, day("07/01/2024", "00:00=10")))
                .hasMessageContainingAll(cause, "have CENTRL (C), N.Y.C. (J).");
        assertThat(List.of("CENTRL", "ＣＥＮＴＲＬ", "C", "CENTRL (C)", "N.Y.C. (J)"))
                .allSatisfy(offered ->
                        assertThat(read(offered, day("07/01/2024", "00:00=10"))).hasSize(1));
    }

    @ParameterizedTest
    @CsvSource({
        "00:00, 00:05:00, five-minute",
        "LBMP, RTD Zonal LBMP, real-time",
        "$/MWHr, $/kWh, not per kWh",
        "'25.37,0.10', 25., cut short",
        "25.37, n/a, must be a number",
        "LBMP, Load, No row has the headers"
    })
    void otherFilesAreRefused(String from, String to, String message) {
        assertThatThrownBy(() -> read("C", day("07/01/2024", "00:00=25.37").replace(from, to)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
