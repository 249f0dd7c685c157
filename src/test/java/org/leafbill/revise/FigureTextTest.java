package org.leafbill.revise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTextTest {
    private static final String SCHEDULE = """
            title: Made up 🌿  # a character outside the basic plane moves every later index
            rates:
              charges:
                - {code: customer, month: 2027-01, perBill: "20", source: memo}  # kept
                - {code: energy, perKwh: {day: [{upTo: 500, rate: 0.05}, {rate: 0.04}], night: 0.02}}
                - {code: supply, perKwh: hourly}
            """;

    @Test
    void findsEachPriceAndChangesOnlyThoseGiven() {
        List<FigureText.Entry> figures = FigureText.in(SCHEDULE);

        assertThat(figures)
                .extracting(figure -> figure.name() + " " + figure.about() + " " + figure.value())
                .containsExactly(
                        "customer 2027-01 20",
                        "energy always, day, block 1 0.05",
                        "energy always, day, block 2 0.04",
                        "energy always, night 0.02");
        assertThat(FigureText.with(
                        SCHEDULE,
                        Map.of(
                                "" + figures.get(0).at(),
                                "21.50",
                                "" + figures.get(2).at(),
                                " 0.045 ")))
                .isEqualTo(SCHEDULE.replace("\"20\"", "21.50").replace("0.04}", "0.045}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1, creditable: false", "2027-01-01", "$5"})
    void takesNothingButANumber(String value) {
        int at = FigureText.in(SCHEDULE).get(0).at();

        assertThatThrownBy(() -> FigureText.with(SCHEDULE, Map.of("" + at, value)))
                .hasMessageStartingWith(FigureText.FIELD + at);
    }
}
