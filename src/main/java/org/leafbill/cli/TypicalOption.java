package org.leafbill.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the customer of a table of typical bills. {@link TypicalUse} checks them. */
final class TypicalOption {
    @Option(names = "--kwh", paramLabel = "LIST", description = "The levels of use for typical bills, like 300,600.")
    private String kwh = "";

    @Option(names = "--month", paramLabel = "MONTH", description = "Their calendar month, like 2025-06.")
    private String month = "";

    @Option(names = "--kw", paramLabel = "LIST", description = "Their demand: one for all levels, or one for each.")
    private String kw = "";

    @Option(
            names = "--shares",
            paramLabel = "LIST",
            description = "Their kWh by time period, like on-peak=0.3,off-peak=0.7.")
    private String shares = "";

    @Option(names = "--inputs", paramLabel = "LIST", description = "Their declared inputs, like name=value,name=value.")
    private String inputs = "";

    @Nullable
    String text(String name) {
        return Map.of("kwh", kwh, "month", month, "kw", kw, "shares", shares, "inputs", inputs)
                .get(name);
    }
}
