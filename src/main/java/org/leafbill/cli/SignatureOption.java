package org.leafbill.cli;

import org.leafbill.input.Dates;
import org.leafbill.revise.Signature;
import picocli.CommandLine.Option;

/** The options that say who records an event, and why. */
final class SignatureOption {
    @Option(names = "--by", paramLabel = "NAME", description = "Who is doing this. Default: your login name.")
    private String by = System.getProperty("user.name");

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why. Only a revision's first publication may go without.")
    private String reason = "";

    Signature now() {
        return new Signature(by, Dates.SYSTEM_CLOCK.instant(), reason);
    }
}
