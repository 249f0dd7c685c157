package org.leafbill.filings;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the stretches in which two texts differ, and shapes them as a reader would. */
final class WordEdits {
    /** Lexemes {@code from} up to {@code to} of the old text became {@code start} up to {@code end} of the new. */
    record Stretch(int from, int to, int start, int end) {
        Stretch through(Stretch later) {
            return new Stretch(from, later.to, start, later.end);
        }

        Stretch moved(int by) {
            return new Stretch(from + by, to + by, start + by, end + by);
        }

        int size() {
            return Math.max(to - from, end - start);
        }
    }

    /** The most shared words between two longer edits that are taken for chance. */
    private static final int CHANCE = 3;

    private final List<Lexeme> old;
    private final List<Lexeme> now;

    WordEdits(List<Lexeme> old, List<Lexeme> now) {
        this.old = old;
        this.now = now;
    }

    List<Stretch> find() {
        List<Change> changes =
                new ArrayList<>(new MyersDiffWithLinearSpace<String>().computeDiff(keys(old), keys(now), null));
        changes.sort(Comparator.<Change>comparingInt(change -> change.startOriginal)
                .thenComparingInt(change -> change.startRevised));
        List<Stretch> edits = new ArrayList<>();
        for (Change change : changes) {
            add(edits, new Stretch(change.startOriginal, change.endOriginal, change.startRevised, change.endRevised));
        }
        edits.removeIf(this::onlySpacing);
        for (int i = 0; i < edits.size(); i++) {
            int floor = i == 0 ? 0 : edits.get(i - 1).to();
            int ceiling = i + 1 == edits.size() ? old.size() : edits.get(i + 1).from();
            edits.set(i, aligned(edits.get(i), floor, ceiling));
        }
        return edits;
    }

    /** Joins an edit to the one before if it can slide back to it, or if only chance words lie between. */
    private void add(List<Stretch> edits, Stretch next) {
        Stretch edit = next;
        while (!edits.isEmpty()) {
            Stretch last = edits.get(edits.size() - 1);
            int gap = edit.from() - last.to();
            Stretch slid = edit;
            while (slid.from() > last.to() && slides(slid, -1)) {
                slid = slid.moved(-1);
            }
            if (slid.from() == last.to()) {
                edit = last.through(slid);
            } else if (gap <= CHANCE && last.size() > gap + 1 && edit.size() > gap + 1) {
                edit = last.through(edit);
            } else {
                break;
            }
            edits.remove(edits.size() - 1);
        }
        edits.add(trimmed(edit));
    }

    private Stretch trimmed(Stretch edit) {
        int from = edit.from();
        int to = edit.to();
        int start = edit.start();
        int end = edit.end();
        while (from < to
                && start < end
                && old.get(to - 1).key().equals(now.get(end - 1).key())) {
            to--;
            end--;
        }
        while (from < to
                && start < end
                && old.get(from).key().equals(now.get(start).key())) {
            from++;
            start++;
        }
        return new Stretch(from, to, start, end);
    }

    /** Whether words that were only added, or only removed, could as well be taken one place earlier or later. */
    private boolean slides(Stretch edit, int step) {
        boolean added = edit.from() == edit.to();
        if (added == (edit.start() == edit.end())) {
            return false;
        }
        List<Lexeme> side = added ? now : old;
        int first = (added ? edit.start() : edit.from()) + Math.min(step, 0);
        int past = first + edit.size();
        return first >= 0
                && past < side.size()
                && side.get(first).key().equals(side.get(past).key());
    }

    /** Of the places that an edit can slide to, the first that starts a sentence or row. */
    private Stretch aligned(Stretch edit, int floor, int ceiling) {
        Stretch at = edit;
        while (at.from() > floor && slides(at, -1)) {
            at = at.moved(-1);
        }
        while (!(at.from() == at.to() ? opens(now, at.start()) : opens(old, at.from()))) {
            if (at.to() >= ceiling || !slides(at, 1)) {
                return edit;
            }
            at = at.moved(1);
        }
        return at;
    }

    /** Whether a sentence or a row of a table starts here, or the text ends. */
    static boolean opens(List<Lexeme> all, int at) {
        if (at <= 0 || at >= all.size()) {
            return true;
        }
        Lexeme last = all.get(at - 1);
        Lexeme next = all.get(at);
        boolean capital = Character.isUpperCase(next.key().charAt(0));
        if (List.of(".", ":", ";").contains(last.key())) {
            boolean afterLabel = at > 1
                    && all.get(at - 2).opensLine()
                    && all.get(at - 2).key().length() <= 3;
            return !afterLabel
                    && (next.opensLine() || (capital && last.key().equals(".") && next.start() > last.end()));
        }
        return next.line() > last.line() + 1
                || (next.opensLine()
                        && capital
                        && !Character.isLowerCase(last.key().charAt(0)));
    }

    /** "Th e" is "The", and a word broken at the end of a line is that word; but "1 5" is not "15". */
    private boolean onlySpacing(Stretch edit) {
        return joined(old, edit.from(), edit.to()).equals(joined(now, edit.start(), edit.end()));
    }

    private static String joined(List<Lexeme> all, int from, int to) {
        StringBuilder letters = new StringBuilder();
        for (int i = from; i < to; i++) {
            String key = all.get(i).key();
            boolean breaksWord = key.equals("-")
                    && i > from
                    && i + 1 < to
                    && all.get(i + 1).opensLine()
                    && Character.isLowerCase(all.get(i + 1).key().charAt(0));
            boolean betweenNumbers = i > from
                    && !Character.isLetter(key.charAt(0))
                    && !Character.isLetter(all.get(i - 1).key().charAt(0));
            letters.append(betweenNumbers ? " " : "").append(breaksWord ? "" : key);
        }
        return letters.toString();
    }

    private static List<String> keys(List<Lexeme> all) {
        return all.stream().map(Lexeme::key).toList();
    }
}
