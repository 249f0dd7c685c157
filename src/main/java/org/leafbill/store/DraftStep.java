package org.leafbill.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.leafbill.input.Dates;
import org.leafbill.revise.Person;

/**
 * One thing that was done to a draft, or said of it.
 *
 * @param number its place among the draft's steps, from 1
 * @param etag the hash of the draft's files that it concerns
 * @param basis for a step of the review, a hash of those files with the filed text and the default readings
 * @param about the provision or line that a comment is on; empty for the whole draft
 */
public record DraftStep(
        int number, Deed kind, Person by, Instant at, String etag, String basis, String about, String text) {
    /** What was done. */
    public enum Deed {
        SAVED,
        /** Text that was sent, and that a conflict kept from being saved as it stood. */
        SET_ASIDE,
        SUBMITTED,
        COMMENTED,
        CHANGES_ASKED,
        APPROVED,
        STUDIED,
        PUBLISHED,
        DISCARDED;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether the step's files are kept. */
        public boolean keepsFiles() {
            return this == SAVED || this == SET_ASIDE;
        }
    }

    /** A step that is about to be stored, which gives it its number. */
    static DraftStep now(Deed kind, Person by, String etag, String basis, String about, String text) {
        return new DraftStep(
                0, kind, by, Dates.SYSTEM_CLOCK.instant().truncatedTo(ChronoUnit.SECONDS), etag, basis, about, text);
    }
}
