package org.leafbill.formats.usage.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Dates;

class LayoutsTest {
    private static final String MANAGER = "Name,Address,Account Number,Service,Type,Date,Start Time,End Time,";
    private static final String WHO = "Pat Sample,\"12 Elm St, Ithaca\",10015550000,Home,";

    private static ReadOptions mapped(Map<String, String> columns) {
        return new ReadOptions(Dates.NEW_YORK, columns, null, null, null, null, null, null);
    }

    private static String exporting(String net, String received) {
        return MANAGER + "Net,Units,Costs,Weather,Delivered,Received\n"
                + WHO + "electric,2025-01-01,2025-01-01 00:00:00-05:00,2025-01-01 00:59:59-05:00," + net
                + ",kWh,,30,0.50," + received + "\n"
                + WHO + "gas,2025-01-01,2025-01-01 00:00:00-05:00,2025-01-01 01:00:00-05:00,9,therms,,30,,\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.00", "-2.00"})
    void energyManagerTakesEitherSignAndIgnoresGas(String received) {
        Heard heard = Heard.of(exporting("-1.50", received));
        assertThat(heard.readings).containsExactly("D 01-01T05:00 60 0.5", "R 01-01T05:00 60 2");
        assertThat(heard.said.toString()).contains("Energy Manager", "gas").doesNotContain("Pat", "Elm", "555");
    }

    @Test
    void aNetThatDisagreesIsRefused() {
        assertThatThrownBy(() -> Heard.of(exporting("2.50", "2.00"))).hasMessageContainingAll("t:2", "Net is not");
    }

    @Test
    void energyManagersMonthlyCyclesIncludeTheirLastDay() {
        String text = MANAGER + "Usage,Units,Costs,Weather\n"
                + WHO + "electric,2025-02-04,2025-01-06 00:00:00,2025-02-04 00:00:00,610,kWh,$90,\n"
                + WHO + "electric,2025-03-04,2025-02-05 00:00:00,2025-03-04 00:00:00,540,kWh,$80,\n";
        assertThat(Heard.of(text).readings).containsExactly("D 01-06T05:00 43200 610", "D 02-05T05:00 40320 540");
    }

    @Test
    void opower() {
        assertThat(Heard.of("""
                Name,Pat Sample

                TYPE,DATE,START TIME,END TIME,IMPORT (kWh),EXPORT (kWh),COST,NOTES
                Electric usage,2024-02-29,23:45,23:59,0.1,0.2,$0.01,* This data was estimated
                """).readings)
                .containsExactly("D 03-01T04:45 15 0.1 estimated", "R 03-01T04:45 15 0.2 estimated");
    }

    @Test
    void sceExportsDoNotOverwriteImports() {
        String section = """
                "Data for period starting: 2024-11-03 00:00:00  for 25 hours"
                Energy \u00A0 WAY time period,Usage WAY(Real energy in kilowatt-hours),Reading quality
                "2024-11-03 01:00:00\u00A0 to 2024-11-03 01:00:00","#1",""
                "2024-11-03 01:00:00\u00A0 to 2024-11-03 02:00:00","#2",""
                """;
        String text = section.replace("WAY", "Delivered").replace("#", "1")
                + section.replace("WAY", "Received").replace("#", "2");
        assertThat(Heard.of(text).readings)
                .containsExactly(
                        "D 11-03T05:00 60 11", "D 11-03T06:00 60 12", "R 11-03T05:00 60 21", "R 11-03T06:00 60 22");
    }

    @Test
    void sdgeIsReadByItsSpacingAndNotItsDuration() {
        StringBuilder text = new StringBuilder("Meter Number,Date,Start Time,Duration,Consumption,Generation,Net\n");
        for (int hour = 0; hour < 12; hour++) {
            text.append("7,4/7/2023,").append(hour == 0 ? 12 : hour).append(":00 AM,60,1,,1\n");
        }
        for (String minute : List.of("00", "15", "30")) {
            text.append("7,4/7/2023,12:").append(minute).append(" PM,60,0.1,0.3,-0.2\n");
        }
        assertThat(Heard.of(text.toString()).readings)
                .hasSize(30)
                .contains("D 04-07T15:00 60 1", "R 04-07T15:00 60 0", "D 04-07T16:00 15 0.1", "R 04-07T16:30 15 0.3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,delivered,received\n2024-02-29 00:00,1.5,0\n2024-02-29 00:15,0,0.25\n",
                "My meter\n\nDATE;TIME;Import kWh;Export kWh\n29.02.2024;00:00;1,5;0\n;;;\n29.02.2024;00:15;0;0,25\nTotal;;1,5;0,25",
                "Timestamp (UTC)\tDelivered (Wh)\tReceived (Wh)\n2024-02-29 05:00\t1500\t0\n2024-02-29 05:15\t0\t250\n",
                "Interval Ending,Delivered kW,Received kW\n2/29/24 12:15 AM,6,0\n2/29/24 12:30 AM,0,1\n",
                "time,delivered,received\n,kW,kW\n2024-02-29 00:00,6,0\n2024-02-29 00:15,0,(1)\n",
                "UOM,kW\ntime,delivered,received\n2024-02-29 00:00,6,0\n2024-02-29 00:15,0,1\n",
                "Units: Wh\ntime,delivered,received\n2024-02-29 00:00,1500,0\n2024-02-29 00:15,0,250\n",
                "Array of 25 kW\ntime,delivered,received\n2024-02-29 00:00,1.5,0\n2024-02-29 00:15,0,0.25\n",
                "month,time,delivered,received\nFeb,2024-02-29 00:00,1.5,0\nFeb,2024-02-29 00:15,0,0.25\n",
                "start,end,usage,export\n45351,45351.0104166667,1.5,0\n45351.0104166667,45351.0208333333,0,0.25\n",
                "time,direction,kWh\n20240229 00:00,Delivered,1.5\n20240229 00:00,Received,0\n"
                        + "20240229 00:15,Delivered,0\n20240229 00:15,Received,0.25\n"
            })
    void everyFormOfAPlainTableGivesTheSameReadings(String text) {
        assertThat(Heard.of(text).readings)
                .containsExactly(
                        "D 02-29T05:00 15 1.5", "R 02-29T05:00 15 0", "D 02-29T05:15 15 0", "R 02-29T05:15 15 0.25");
    }

    @Test
    void loadGenerationAndNetKeepTheirChannels() {
        assertThat(Heard.of("time,load,PV\n2024-01-01 00:00,2,-0.01\n2024-01-01 01:00,3,4\n").readings)
                .containsExactly(
                        "L 01-01T05:00 60 2", "G 01-01T05:00 60 -0.01", "L 01-01T06:00 60 3", "G 01-01T06:00 60 4");
        assertThat(Heard.of("time,usage\n2024-01-01 00:00,2\n2024-01-01 01:00,-3\n").readings)
                .containsExactly("N 01-01T05:00 60 2", "N 01-01T06:00 60 -3");
        assertThatThrownBy(() -> Heard.of("time,consumption,generation\n2024-01-01 00:00,2,1\n"))
                .hasMessageContaining("whole load");
    }

    @ParameterizedTest
    @ValueSource(strings = {"14", "15"})
    void monthlyReadsMayIncludeTheirEndOrNot(String day) {
        String text = "From,To,Delivered,Demand\n1/15/2024,2/#/2024,\"1,200\",12.5\n2/15/2024,3/#/2024,900,\n";
        assertThat(Heard.of(text.replace("#", day)).readings)
                .containsExactly("D 01-15T05:00 44640 1200", "kW 12.5", "D 02-15T05:00 41700 900");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-02", "Feb 2024", "Feb-24", "2/1/2024"})
    void aMonthIsItsCalendarMonth(String month) {
        assertThat(Heard.of("Month,Delivered,Received,Demand\n" + month + ",900,20,12.5\n").readings)
                .containsExactly("D 02-01T05:00 41760 900", "R 02-01T05:00 41760 20", "kW 12.5");
    }

    @Test
    void aUnitThatATitleOnlyMentionsMustBeConfirmed() {
        String rows = "\n2024-01-01 00:00,4\n2024-01-01 00:15,4\n";
        assertThatThrownBy(() -> Heard.of("Pat's meter (kW)\ntime,usage" + rows))
                .hasMessageContaining("--unit")
                .hasMessageNotContaining("Pat");
        assertThat(Heard.of("Pat's meter (kW)\ntime,kWh" + rows).readings).startsWith("D 01-01T05:00 15 4");
    }

    @Test
    void aMultiplierIsDisclosed() {
        assertThat(Heard.of("Meter multiplier,40\ndate,kWh\n2024-01-01,4\n2024-01-02,4\n").said)
                .anyMatch(note -> note.contains("multiplier"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234.5,7", "1,5,7", "0.5,1,250"})
    void aNumberSplitByItsCommaIsRefused(String values) {
        assertThatThrownBy(() -> Heard.of("time,delivered,received\n2024-01-01 00:00,9,7\n2024-01-01 01:00," + values))
                .hasMessageContainingAll("t:3", "more cells than the header");
    }

    @Test
    void metersAreKeptApart() {
        assertThat(Heard.of("meter,start,end,kWh\nA,2024-01-01 00:00,01:00,1\nB,2024-01-01 00:00,01:00,2\n").readings)
                .containsExactly("D 01-01T05:00 60 1", "2:D 01-01T05:00 60 2");
    }

    @Test
    void aBareColumnNeedsAStartAndALength() {
        ReadOptions options = new ReadOptions(
                Dates.NEW_YORK, Map.of(), null, null, null, "kw", Instant.parse("2024-01-01T05:00:00Z"), 15);
        assertThat(Heard.of("4\n2\n", options).readings).containsExactly("D 01-01T05:00 15 1", "D 01-01T05:15 15 0.5");
        assertThatThrownBy(() -> Heard.of("4\n2\n")).hasMessageContainingAll("--start", "--minutes");
    }

    @Test
    void anUnknownLayoutIsNamedAndCanBeMapped() {
        String rows = "Pat Sample,2024-01-01 00:00,1,2\nPat Sample,2024-01-01 01:00,3,4\n";
        String text = "Who,When,In,Out\n" + rows;
        assertThatThrownBy(() -> Heard.of(text))
                .hasMessageContainingAll("\"When\", \"In\", \"Out\"", "--columns time=")
                .hasMessageNotContaining("Pat");
        assertThat(Heard.of(text, mapped(Map.of("time", "when", "delivered", "IN", "received", "4"))).readings)
                .containsExactly(
                        "D 01-01T05:00 60 1", "R 01-01T05:00 60 2", "D 01-01T06:00 60 3", "R 01-01T06:00 60 4");
        assertThat(Heard.of(rows, mapped(Map.of("time", "2", "net", "3"))).readings)
                .containsExactly("N 01-01T05:00 60 1", "N 01-01T06:00 60 3");
        assertThatThrownBy(() -> Heard.of(text, mapped(Map.of("time", "When", "net", "Who"))))
                .hasMessageNotContaining("Pat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Name,Pat Sample\n", "Pat Sample,12 Elm St\n", "Pat Sample\n"})
    void aTitleIsNotTakenForTheHeader(String title) {
        assertThatThrownBy(() -> Heard.of(title + "2024-01-01 00:00,1\n"))
                .hasMessageContaining("No header")
                .hasMessageNotContaining("Pat");
    }
}
