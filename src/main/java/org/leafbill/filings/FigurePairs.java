package org.leafbill.filings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * Pairs the figures of two texts by the words that lead up to them. A redline cannot do this: where one row of a table
 * changes and the next is dropped, it may as well set the new figure against the dropped one.
 */
final class FigurePairs {
    private static final int LABEL = 8;
    private static final int TRAIL = 4;

    /** How far apart, beyond the difference in their count, two rows may be and still be paired. */
    private static final int REACH = 100;

    /** How many earlier words tell one table from another with the same columns. */
    private static final int SETTING = 40;

    /**
     * Figures with no word between them.
     *
     * @param label the words since the figures before, from the nearest back
     * @param trail the words that follow in the same sentence
     * @param setting the words further back, past other figures
     */
    private record Cells(
            List<Integer> at,
            List<String> keys,
            boolean money,
            List<String> label,
            List<String> trail,
            Set<String> setting) {}

    private FigurePairs() {}

    static List<ChangedFigure> changed(String before, List<Lexeme> old, String after, List<Lexeme> now) {
        List<Cells> left = rows(old);
        List<Cells> right = rows(now);
        int reach = REACH + Math.abs(left.size() - right.size());
        int[][] best = new int[left.size() + 1][right.size() + 1];
        for (int i = left.size() - 1; i >= 0; i--) {
            for (int j = right.size() - 1; j >= 0; j--) {
                int score = Math.abs(i - j) > reach ? 0 : likeness(left.get(i), right.get(j));
                best[i][j] = Math.max(score + best[i + 1][j + 1], Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        List<ChangedFigure> changed = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < left.size() && j < right.size()) {
            int score = likeness(left.get(i), right.get(j));
            if (score > 0 && best[i][j] == score + best[i + 1][j + 1]) {
                List<Integer> was = left.get(i++).at();
                List<Integer> is = right.get(j++).at();
                // Where a table gains or loses a column, nothing says which figure became which.
                for (int k = 0; was.size() == is.size() && k < was.size(); k++) {
                    if (value(old, was.get(k)).compareTo(value(now, is.get(k))) != 0) {
                        changed.add(new ChangedFigure(
                                PrintedFigure.at(before, old, was.get(k)), PrintedFigure.at(after, now, is.get(k))));
                    }
                }
            } else if (best[i][j] == best[i + 1][j]) {
                i++;
            } else {
                j++;
            }
        }
        return changed;
    }

    private static BigDecimal value(List<Lexeme> all, int at) {
        return Objects.requireNonNull(all.get(at).value());
    }

    /** 0 for rows that are not the same row. */
    private static int likeness(Cells one, Cells other) {
        if (one.money() != other.money()) {
            return 0;
        }
        int lead = sharedStart(one.label(), other.label());
        int trail = sharedStart(one.trail(), other.trail());
        int shared = (int) one.label().stream().filter(other.label()::contains).count();
        int longest = Math.max(one.label().size(), other.label().size());
        boolean same = one.keys().equals(other.keys());
        boolean alike = lead == longest
                || lead >= 2
                || lead + trail >= (lead > 0 || same ? 2 : 3)
                || (one.money() && 2 * shared >= longest && (within(one, other) || within(other, one)));
        if (!alike) {
            return 0;
        }
        int setting =
                (int) one.setting().stream().filter(other.setting()::contains).count();
        return 1 + 3 * lead + 2 * shared + 2 * trail + setting + (lead == longest ? 4 : 0) + (same ? 4 : 0);
    }

    private static boolean within(Cells one, Cells other) {
        return other.label().containsAll(one.label());
    }

    private static int sharedStart(List<String> one, List<String> other) {
        int count = 0;
        while (count < Math.min(one.size(), other.size()) && one.get(count).equals(other.get(count))) {
            count++;
        }
        return count;
    }

    private static List<Cells> rows(List<Lexeme> all) {
        List<Cells> rows = new ArrayList<>();
        List<String> words = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        Cells open = null;
        int line = 0;
        for (int i = 0; i < all.size(); i++) {
            Lexeme each = all.get(i);
            if (each.value() != null) {
                if (open == null || !words.isEmpty() || open.money() != each.isMoney()) {
                    Set<String> setting =
                            Set.copyOf(earlier.subList(Math.max(0, earlier.size() - SETTING), earlier.size()));
                    open = new Cells(
                            new ArrayList<>(), new ArrayList<>(), each.isMoney(), words, new ArrayList<>(), setting);
                    rows.add(open);
                    words = new ArrayList<>();
                }
                open.at().add(i);
                open.keys().add(each.key());
                line = each.line();
            } else if (each.isWord()) {
                String word = each.key().toLowerCase(Locale.ROOT);
                earlier.add(word);
                words.add(0, word);
                if (words.size() > LABEL) {
                    words.remove(LABEL);
                }
                boolean runsOn =
                        each.line() == line || Character.isLowerCase(each.key().charAt(0));
                if (open != null && runsOn && open.trail().size() == words.size() - 1 && words.size() <= TRAIL) {
                    open.trail().add(word);
                }
            }
        }
        return rows;
    }
}
