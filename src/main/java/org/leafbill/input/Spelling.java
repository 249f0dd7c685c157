package org.leafbill.input;

import java.util.Collection;
import java.util.Locale;

/** Quotes a user's text in a message, and suggests the word that was probably meant. */
public final class Spelling {
    private static final int QUOTED = 60;

    private Spelling() {}

    /** The text in quotes, shortened and with control characters replaced. */
    public static String quote(String text) {
        return '"' + printable(text.length() > QUOTED ? text.substring(0, QUOTED) + "…" : text) + '"';
    }

    /** The text with nothing in it that a terminal or a log would act on. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }

    /** {@code  Did you mean "x"?}, with its leading space, or nothing if no known word is close. */
    public static String suggest(String word, Collection<String> known) {
        if (word.length() > QUOTED) {
            return "";
        }
        String best = null;
        int least = Math.max(1, word.length() / 3) + 1;
        for (String candidate : known) {
            int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best == null ? "" : " Did you mean " + quote(best) + "?";
    }

    /** Edits needed to turn one word into the other, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
