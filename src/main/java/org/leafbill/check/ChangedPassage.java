package org.leafbill.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.filings.Passage;

/**
 * A passage that differs from the revision superseded, and what it touches.
 *
 * @param id stays the same for as long as the words do
 * @param likely whether the provisions were matched by shared words, for lack of a figure or an {@code [id]} line
 * @param figures the ids of the held figures whose values it prints
 * @param answer the edit that answers it, or a person's reason why it needs none; absent while it is open
 */
public record ChangedPassage(
        String id,
        Passage passage,
        List<String> provisions,
        boolean likely,
        List<String> figures,
        List<String> rules,
        List<String> cases,
        @Nullable String answer) {

    /** What an answer starts with, when it names the provision that was edited. */
    public static final String EDITED = "edited: ";

    /** What became of the words, in a few of them. */
    public String inWords() {
        return switch (passage.kind()) {
            case ADDED -> "adds " + brief(passage.after().text());
            case REMOVED -> "drops " + brief(passage.before().text());
            case CHANGED ->
                "changes " + brief(passage.before().text()) + " to "
                        + brief(passage.after().text());
        };
    }

    private static String brief(String words) {
        return "\"" + words.replaceFirst("(?s)^(.{80}\\S*) .{10,}", "$1 ...") + "\"";
    }
}
