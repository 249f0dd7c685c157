package org.leafbill.revise;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.leafbill.input.Limits;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;

/** Who did something, when and why. */
public record Signature(String by, Instant at, String reason) {
    private static final int LONGEST = 2000;

    public Signature {
        at = at.truncatedTo(ChronoUnit.SECONDS);
        by = Spelling.printable(by.strip());
        reason = Spelling.printable(reason.strip().replaceAll("\\s+", " "));
        if (by.isEmpty() || by.length() > Limits.NAME_LENGTH || reason.length() > LONGEST) {
            throw Refusal.invalid(
                    "",
                    "Give a name of 1 to " + Limits.NAME_LENGTH + " characters, and a reason of at most " + LONGEST
                            + ".");
        }
    }
}
