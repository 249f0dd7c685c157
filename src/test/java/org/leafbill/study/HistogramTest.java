package org.leafbill.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistogramTest {
    @Test
    void eachBandHoldsItsEdgeNearerToZeroAndNoneIsSkipped() {
        Histogram histogram = new Histogram();

        Stream.of("-1.00", "-0.99", "0.00", "10.00", "49.99")
                .map(BigDecimal::new)
                .forEach(histogram::add);

        assertThat(histogram.bars())
                .extracting(bar -> bar.label() + ": " + bar.accounts())
                .containsExactly(
                        "Down $1 to $10: 1",
                        "Down under $1: 1",
                        "No change: 1",
                        "Up under $1: 0",
                        "Up $1 to $10: 0",
                        "Up $10 to $50: 2");
    }
}
