package org.leafbill.formats;

import org.apache.commons.lang3.StringUtils;
import org.leafbill.input.Refusal;

/** A file in a zip or folder that could not be read, and need not sink the rest. */
public record UnreadFile(Refusal why) {
    private static final int LONGEST_CAUSE = 400;

    /** Throws the refusal on if the user picked this very file, or if a limit was passed. */
    public static UnreadFile of(Upload file, Refusal refusal) {
        if (!file.member() || refusal.kind() == Refusal.Kind.TOO_LARGE) {
            throw refusal;
        }
        return new UnreadFile(refusal.inFile(file.name()));
    }

    /** The file's name and its first fault, short enough for a note. */
    public String cause() {
        return StringUtils.abbreviate(why.faults().get(0).toString(), "…", LONGEST_CAUSE);
    }
}
