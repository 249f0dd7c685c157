package org.leafbill.filings;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Words that differ between two texts. Differences a few words apart in one sentence are one passage. */
public record Passage(Kind kind, Side before, Side after) {
    /** What became of the words. */
    public enum Kind {
        CHANGED,
        ADDED,
        REMOVED;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The passage in one of the texts.
     *
     * @param text its words on one line; empty in the text that lacks them
     * @param sentence the whole sentences or rows that it lies in
     * @param line where it starts or would start, from 1
     * @param start its offset in the text
     * @param end the offset just past it
     */
    public record Side(String text, String sentence, int line, int start, int end) {}
}
