package org.leafbill.formats.usage;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was understood of some files. Times are on New York's clock, and every {@code to} is excluded.
 *
 * @param minutes the length of the intervals, if all have the same
 * @param deliveredKwh over all usage points, with each duplicate counted once; absent if there are only prices
 */
public record Inspection(
        String format,
        List<Readings.Source> files,
        String from,
        String to,
        @Nullable Integer minutes,
        @Nullable BigDecimal deliveredKwh,
        @Nullable BigDecimal receivedKwh,
        List<PointSummary> usagePoints,
        List<ZoneSummary> prices,
        List<Finding> gaps,
        List<Finding> duplicates,
        List<Finding> conflicts,
        List<Finding> estimates,
        List<Finding> intervalChanges,
        List<String> notes) {
    /** One meter. A total is absent where there is no such channel. */
    public record PointSummary(
            int usagePoint,
            String from,
            String to,
            @Nullable Integer minutes,
            int readings,
            @Nullable BigDecimal deliveredKwh,
            @Nullable BigDecimal receivedKwh,
            @Nullable BigDecimal loadKwh,
            @Nullable BigDecimal generatedKwh) {}

    /** One zone's hourly prices, in $/kWh. */
    public record ZoneSummary(
            String zone, String from, String to, int hours, BigDecimal lowest, BigDecimal mean, BigDecimal highest) {}

    /** A span of one usage point's channels, or of one zone's prices. */
    public record Finding(
            @Nullable Integer usagePoint,
            List<String> channels,
            String from,
            String to,
            @Nullable String detail) {}
}
