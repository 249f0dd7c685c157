package org.leafbill.service;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Merge;
import org.leafbill.store.DraftStep;
import org.leafbill.store.Reviews;
import org.leafbill.store.Saves;

/** Reads what the routes and pages of a review are sent. */
public final class ReviewBodies {
    private static final int LAST_LINE = 1 << 20;
    private static final Map<String, DraftStep.Deed> ACTIONS = Map.of(
            "submit", DraftStep.Deed.SUBMITTED,
            "comment", DraftStep.Deed.COMMENTED,
            "ask-for-changes", DraftStep.Deed.CHANGES_ASKED,
            "approve", DraftStep.Deed.APPROVED);

    private ReviewBodies() {}

    /** What somebody who may edit says. */
    public static Reviews.Remark note(Node body) {
        return remark(body, "submit", "comment");
    }

    /** What somebody who may publish says. */
    public static Reviews.Remark verdict(Node body) {
        return remark(body, "approve", "ask-for-changes", "comment");
    }

    /** Edited files, and how to settle any conflicts that an earlier attempt met. */
    public static Saves.Edits edits(String tag, Node body) {
        Field root = Field.root(body, new Faults()).required();
        Map<String, String> files = new TreeMap<>();
        Map<String, String> choices = new TreeMap<>();
        if (root.object("files", "choices", "draft")) {
            root.get("files")
                    .required()
                    .entries()
                    .forEach((path, text) -> files.put(
                            path, Objects.requireNonNullElse(text.required().text(), "")));
            root.get("choices")
                    .entries()
                    .forEach((id, keep) ->
                            choices.put(id, String.valueOf(keep.required().text())));
        }
        root.faults().refuseIfAny();
        return new Saves.Edits(tag, Map.of(), files, choices(choices));
    }

    /** Reads each conflict's "mine", "theirs" or "both". */
    public static Map<String, Merge.Keep> choices(Map<String, String> words) {
        Map<String, Merge.Keep> choices = new TreeMap<>();
        words.forEach((id, word) -> choices.put(
                id,
                Stream.of(Merge.Keep.values())
                        .filter(keep -> keep.name().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(
                                () -> Refusal.invalid("/choices", "Settle each conflict with mine, theirs or both."))));
        return choices;
    }

    private static Reviews.Remark remark(Node body, String... actions) {
        Field root = Field.root(body, new Faults()).required();
        if (!root.object("action", "text", "provision", "file", "line")) {
            throw root.faults().refusal();
        }
        String action = root.get("action").required().oneOf(actions);
        String text = Objects.requireNonNullElse(root.get("text").text(), "");
        String provision = root.get("provision").name();
        String file = root.get("file").name();
        Integer line = root.get("line").whole(1, LAST_LINE);
        root.faults().refuseIfAny();
        return new Reviews.Remark(Objects.requireNonNull(ACTIONS.get(action)), text, provision, file, line);
    }
}
