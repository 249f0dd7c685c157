package org.leafbill.formats.usage.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Dates;

class TimingTest {
    /** A day's rows: the labels given for its first hours and then whole hours to the last, with values from 1 up. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-10 | Time        | :00 | 0 1     | 3 | 23 | 05 | 23
            2024-11-03 | Time        | :00 | 0 1 1   | 2 | 23 | 04 | 25
            2024-02-29 | Time        | :00 | 1       | 2 | 24 | 05 | 24
            2024-03-10 | Hour Ending | :00 | 1       | 3 | 24 | 05 | 23
            2024-03-10 | Hour Ending | :00 | 1 2     | 4 | 24 | 05 | 23
            2024-11-03 | Hour Ending | :00 | 1 1     | 2 | 24 | 04 | 25
            2024-11-03 | Hour Ending | :00 | 1 2 2   | 3 | 24 | 04 | 25
            2024-02-29 | Hour        | ''  | 0       | 1 | 23 | 05 | 24
            2024-02-29 | Hour        | ''  | 1       | 2 | 24 | 05 | 24
            2024-03-10 | Hour        | ''  | 0 1     | 3 | 23 | 05 | 23
            2024-03-10 | Hour        | ''  | 1 2     | 4 | 24 | 05 | 23
            2024-03-10 | Hour        | ''  | 1       | 3 | 24 | 05 | 23
            2024-03-10 | HE          | ''  | 1       | 2 | 23 | 05 | 23
            2024-11-03 | Hour        | ''  | 1 2 2   | 3 | 24 | 04 | 25
            2024-11-03 | HE          | ''  | 1 1     | 2 | 24 | 04 | 25
            2024-11-03 | Hour        | ''  | 1       | 2 | 25 | 04 | 25
            """)
    void everyHourOfTheDayIsReadOnceInEitherOrder(
            String date, String header, String minutes, String early, int from, int to, String utc, int hours) {
        List<String> labels = new ArrayList<>(List.of(early.split(" ", -1)));
        IntStream.rangeClosed(from, to).forEach(hour -> labels.add(String.valueOf(hour)));
        List<String> rows = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < hours; i++) {
            rows.add(date + "," + labels.get(i) + minutes + "," + (i + 1));
            Instant start = Instant.parse(date + "T" + utc + ":00:00Z").plusSeconds(i * 3600L);
            expected.add("D " + start.toString().substring(5, 16) + " 60 " + (i + 1));
        }
        String top = "Date," + header + ",kWh\n";
        assertThat(Heard.of(top + String.join("\n", rows)).readings).isEqualTo(expected);
        Collections.reverse(rows);
        Collections.reverse(expected);
        assertThat(Heard.of(top + String.join("\n", rows)).readings).isEqualTo(expected);
    }

    @Test
    void aTimeThatSpringSkipsIsRefused() {
        assertThatThrownBy(() -> Heard.of("time,kWh\n2024-03-10 01:00,1\n2024-03-10 02:00,1\n"))
                .hasMessageContainingAll("t:3", "no 02:00 on 2024-03-10", "--time-zone");
    }

    @Test
    void timesFromOneOClockToMidnightAreNotTakenForStartsUnasked() {
        String rows = IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(hour) + ",1\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> Heard.of("time,kWh\n" + rows)).hasMessageContainingAll("01:00", "--stamps end");
        ReadOptions ends = new ReadOptions(Dates.NEW_YORK, Map.of(), null, null, "end", null, null, null);
        assertThat(Heard.of("time,kWh\n" + rows, ends).readings).startsWith("D 01-01T05:00 60 1");
        assertThat(Heard.of("start,kWh\n" + rows).readings).startsWith("D 01-01T06:00 60 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time zone: UTC            | time         | ''        | ''   | 00
            Time Zone,America/Chicago | time         | ''        | ''   | 05
            TZ=-05:00                 | time         | ''        | ''   | 05
            TZ,(UTC-05:00) Eastern    | time         | ''        | ''   | 04
            Meter data                | time         | Time zone | GMT  | 00
            Meter data                | time         | Time zone | EDT  | 04
            Meter data                | Time (UTC-5) | ''        | ''   | 05
            """)
    void theClockThatAFileNamesIsUsed(String title, String time, String column, String zone, String utc) {
        String text = title + "\n" + time + ",kWh," + column + "\n2024-07-01 00:00,1," + zone + "\n2024-07-01 01:00,1,"
                + zone;
        ReadOptions mapped = new ReadOptions(
                Dates.NEW_YORK, Map.of("time", time, "delivered", "kWh"), null, null, null, null, null, null);
        assertThat(Heard.of(text, mapped).readings).startsWith("D 07-01T" + utc + ":00 60 1");
    }

    @Test
    void readsThatWouldEndBeforeTheyStartShowTheOrderOfDayAndMonth() {
        assertThat(Heard.of("from,to,kWh\n05/03/2024,04/04/2024,1\n05/04/2024,04/05/2024,2\n").readings)
                .containsExactly("D 03-05T05:00 44580 1", "D 04-05T04:00 43200 2");
    }

    @Test
    void missingRowsStayAGap() {
        String text = "time,kW\n"
                + Stream.of("00:00", "00:15", "00:45", "01:15", "01:45")
                        .map(time -> "2024-01-01 " + time + ",4\n")
                        .collect(Collectors.joining());
        assertThat(Heard.of(text).readings).hasSize(5).allMatch(reading -> reading.endsWith(" 15 1"));
    }

    @Test
    void aDateAloneIsItsWholeDay() {
        assertThat(Heard.of("date,kWh\n2024-03-10,1\n2024-03-11,2\n").readings)
                .containsExactly("D 03-10T05:00 1380 1", "D 03-11T04:00 1440 2");
        assertThatThrownBy(() -> Heard.of("date,kWh\n2024-03-10,1\n2024-04-10,2\n"))
                .hasMessageContaining("From and To");
    }

    @Test
    void hoursThatCouldBeEitherAreRefused() {
        assertThatThrownBy(() -> Heard.of("date,hour,kWh\n2024-01-01,1,1\n2024-01-01,2,1\n"))
                .hasMessageContaining("--stamps");
    }
}
