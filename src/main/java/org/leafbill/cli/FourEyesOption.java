package org.leafbill.cli;

import java.util.Locale;
import org.leafbill.input.Refusal;
import picocli.CommandLine.Option;

/** The option that a second person must publish. */
final class FourEyesOption {
    @Option(
            names = "--four-eyes",
            description = "Let nobody publish what they drafted, saved or imported. Default: LEAFBILL_FOUR_EYES.")
    private boolean asked;

    boolean on() {
        String set = System.getenv().getOrDefault("LEAFBILL_FOUR_EYES", System.getProperty("leafbill.four-eyes", ""));
        return switch (set.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0", "" -> asked;
            default -> throw Refusal.invalid("", "Set LEAFBILL_FOUR_EYES to true or false.");
        };
    }
}
