package org.leafbill.cli;

import java.util.Locale;
import org.leafbill.input.Refusal;
import picocli.CommandLine.Option;

/** The options that a second person must publish or approve. */
final class FourEyesOption {
    @Option(
            names = "--four-eyes",
            description = "Let nobody publish what they drafted, saved or imported. Default: LEAFBILL_FOUR_EYES.")
    private boolean asked;

    @Option(
            names = "--require-approval",
            description = "Publish only what a second person has approved. Default: LEAFBILL_REQUIRE_APPROVAL.")
    private boolean approval;

    boolean on() {
        return asked("LEAFBILL_FOUR_EYES", "leafbill.four-eyes") || asked;
    }

    boolean approvalRequired() {
        return asked("LEAFBILL_REQUIRE_APPROVAL", "leafbill.require-approval") || approval;
    }

    private static boolean asked(String variable, String property) {
        String set = System.getenv().getOrDefault(variable, System.getProperty(property, ""));
        return switch (set.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0", "" -> false;
            default -> throw Refusal.invalid("", "Set " + variable + " to true or false.");
        };
    }
}
