package org.leafbill.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafbill.formats.Upload;

class ColumnsTest {
    private static final Upload FILE = Upload.of("t", new byte[0]);

    /** The first cell, read in the light of them all. */
    private static BigDecimal number(@Nullable String mark, String... cells) {
        Numbers numbers = new Numbers(FILE, mark);
        Row row = new Row(1, 7, List.of(cells), false);
        for (int i = 0; i < cells.length; i++) {
            numbers.see(row, i);
        }
        return numbers.read(row, 0);
    }

    private static String stamp(@Nullable String order, String... cells) {
        Stamps stamps = new Stamps(FILE, order);
        List.of(cells).forEach(stamps::see);
        Stamp stamp = stamps.read(7, cells[0]);
        return stamp.local() + Objects.toString(stamp.offset(), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234 & 0.5   | 1234
            1,234 & 0,5   | 1.234
            1.234 & 0,5   | 1234
            1.234         | 1.234
            0,125         | 0.125
            1.234,5       | 1234.5
            1 234.5 kWh   | 1234.5
            ($1,234.50)   | -1234.5
            $-0.25        | -0.25
            −.5           | -0.5
            3-            | -3
            1.5E-3        | 0.0015
            """)
    void numbers(String cells, BigDecimal expected) {
        assertThat(number(null, cells.split(" & ", -1))).isEqualByComparingTo(expected);
    }

    @Test
    void anAmbiguousNumberNeedsTheOption() {
        assertThatThrownBy(() -> number(null, "1,234", "12")).hasMessageContainingAll("t:7", "1,234", "--decimal-mark");
        assertThat(number("point", "1,234")).isEqualByComparingTo("1234");
        assertThat(number("comma", "1,234")).isEqualByComparingTo("1.234");
        assertThatThrownBy(() -> number(null, "1,2,3")).hasMessageContaining("not a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-02-29T13:00:00.000-05:00                          | 2024-02-29T13:00-05:00
            2024/2/29 1:00 pm EST                                  | 2024-02-29T13:00-05:00
            2/29/24 12:15 AM                                       | 2024-02-29T00:15
            29.02.2024 24:00                                       | 2024-03-01T00:00
            Thu, February 29, 2024                                 | 2024-02-29T00:00
            29-Feb-24 12 PM                                        | 2024-02-29T12:00
            45351.0416666667                                       | 2024-02-29T01:00
            20240229                                               | 2024-02-29T00:00
            01/02/2024 & 13/02/2024                                | 2024-02-01T00:00
            01/02/2024 & 01/13/2024                                | 2024-01-02T00:00
            01/02/2024 23:00 & 02/02/2024 00:00                    | 2024-02-01T23:00
            01/02/2024 23:00 & 01/03/2024 00:00                    | 2024-01-02T23:00
            """)
    void stamps(String cells, String expected) {
        assertThat(stamp(null, cells.split(" & ", -1))).isEqualTo(expected);
    }

    @Test
    void anAmbiguousDateNeedsTheOption() {
        assertThatThrownBy(() -> stamp(null, "01/02/2024", "01/03/2024"))
                .hasMessageContainingAll("t:7", "01/02/2024", "--date-order");
        assertThat(stamp("dmy", "01/02/2024")).isEqualTo("2024-02-01T00:00");
        assertThatThrownBy(() -> stamp(null, "2023-02-29")).hasMessageContaining("no such date");
    }
}
