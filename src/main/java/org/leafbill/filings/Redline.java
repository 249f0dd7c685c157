package org.leafbill.filings;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.leafbill.filings.WordEdits.Stretch;
import org.leafbill.input.Refusal;

/**
 * How one text differs from another, word by word. Line breaks, spacing, the style of quotes and dashes, and the way
 * that an amount or a date is written make no difference.
 *
 * @param pieces the new text in order, with what was removed standing where it stood
 */
public record Redline(List<Piece> pieces, List<Passage> passages, List<ChangedFigure> changedFigures) {
    /** The most words and marks in either text. A full leaf has about a thousand. */
    public static final int MOST_WORDS = 10_000;

    /** Edits this near to each other in one sentence are one passage. */
    private static final int NEAR = 4;

    /** How far a passage's sentence is followed either way. */
    private static final int SENTENCE = 80;

    /** How a piece is marked. */
    public enum Mark {
        SAME,
        REMOVED,
        ADDED;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Some text with its spaces and line breaks. The pieces that are not removed join up to the new text exactly. */
    public record Piece(Mark mark, String text) {}

    /** What changed between two texts. A {@link Refusal} is thrown if either is past {@link #MOST_WORDS}. */
    public static Redline between(String before, String after) {
        List<Lexeme> old = words(before);
        List<Lexeme> now = words(after);
        List<Stretch> edits = new WordEdits(old, now).find();
        List<Passage> passages = new ArrayList<>();
        for (Stretch each : gathered(edits, now)) {
            Passage.Kind kind = each.from() == each.to()
                    ? Passage.Kind.ADDED
                    : each.start() == each.end() ? Passage.Kind.REMOVED : Passage.Kind.CHANGED;
            passages.add(new Passage(
                    kind, side(before, old, each.from(), each.to()), side(after, now, each.start(), each.end())));
        }
        return new Redline(
                pieces(before, old, after, now, edits),
                List.copyOf(passages),
                List.copyOf(FigurePairs.changed(before, old, after, now)));
    }

    /** Whether the two texts say the same. */
    public boolean unchanged() {
        return passages.isEmpty();
    }

    private static List<Lexeme> words(String text) {
        List<Lexeme> all = Lexeme.in(text, MOST_WORDS + 1);
        if (all.size() > MOST_WORDS) {
            throw Refusal.tooLarge("", "words and marks in a text that is compared", MOST_WORDS);
        }
        return all;
    }

    private static List<Piece> pieces(
            String before, List<Lexeme> old, String after, List<Lexeme> now, List<Stretch> edits) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Stretch edit : edits) {
            int start = offset(after, now, edit.start());
            boolean adds = edit.end() > edit.start();
            pieces.add(new Piece(Mark.SAME, after.substring(done, start)));
            if (edit.to() > edit.from()) {
                int end = adds ? old.get(edit.to() - 1).end() : offset(before, old, edit.to());
                int from = edit.start() == now.size() && edit.from() > 0
                        ? old.get(edit.from() - 1).end()
                        : old.get(edit.from()).start();
                pieces.add(new Piece(Mark.REMOVED, before.substring(from, end)));
            }
            done = adds ? now.get(edit.end() - 1).end() : start;
            pieces.add(new Piece(Mark.ADDED, after.substring(start, done)));
        }
        pieces.add(new Piece(Mark.SAME, after.substring(done)));
        return pieces.stream().filter(piece -> !piece.text().isEmpty()).toList();
    }

    private static List<Stretch> gathered(List<Stretch> edits, List<Lexeme> now) {
        List<Stretch> passages = new ArrayList<>();
        for (Stretch edit : edits) {
            int last = passages.size() - 1;
            boolean near = last >= 0 && edit.start() - passages.get(last).end() <= NEAR;
            for (int at = near ? passages.get(last).end() : 0; near && at <= edit.start(); at++) {
                near = !WordEdits.opens(now, at);
            }
            if (near) {
                passages.set(last, passages.get(last).through(edit));
            } else {
                passages.add(edit);
            }
        }
        return passages;
    }

    private static Passage.Side side(String text, List<Lexeme> all, int from, int to) {
        int first = from;
        while (from - first < SENTENCE && !WordEdits.opens(all, first)) {
            first--;
        }
        int past = to;
        while (past - to < SENTENCE && !WordEdits.opens(all, past)) {
            past++;
        }
        int start = offset(text, all, from);
        return new Passage.Side(
                Lexeme.between(text, all, from, to),
                Lexeme.between(text, all, first, past),
                all.isEmpty() ? 1 : all.get(Math.min(from, all.size() - 1)).line(),
                start,
                to > from ? all.get(to - 1).end() : start);
    }

    private static int offset(String text, List<Lexeme> all, int at) {
        return at < all.size() ? all.get(at).start() : text.length();
    }
}
