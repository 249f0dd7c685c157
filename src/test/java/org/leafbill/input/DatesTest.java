package org.leafbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DatesTest {
    @Test
    void theUsualFormsAreReadAsTheGeneralParserReadsThem() {
        Random random = new Random(1);
        int real = 0;
        for (int i = 0; i < 5_000; i++) {
            String date =
                    "%04d-%02d-%02d".formatted(1960 + random.nextInt(250), random.nextInt(14), random.nextInt(33));
            String time = "T%02d:%02d".formatted(random.nextInt(26), random.nextInt(62));
            String offset = "-%02d:00".formatted(random.nextInt(20));

            // Seconds, or a leading space, take the text to the general parser.
            assertThat(Dates.moment(date + time + offset)).isEqualTo(Dates.moment(date + time + ":00" + offset));
            assertThat(Dates.date(date)).isEqualTo(Dates.date(" " + date));
            real += Dates.moment(date + time + offset) == null ? 0 : 1;
        }
        assertThat(real).isBetween(2_000, 4_000);
    }
}
