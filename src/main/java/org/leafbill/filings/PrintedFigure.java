package org.leafbill.filings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A number that a text states, with the words around it. Dates, and numbers that only name something, are not figures.
 *
 * @param value as printed, so 25% is 25; an amount of money in brackets is negative
 * @param printed such as "$ .04149"
 * @param line from 1
 * @param offset where it starts in the text
 * @param lead the words just before it
 * @param trail the words just after it
 */
public record PrintedFigure(BigDecimal value, String printed, int line, int offset, String lead, String trail) {
    private static final int LEAD = 8;
    private static final int TRAIL = 6;

    /** Every figure in a text, in order. */
    public static List<PrintedFigure> in(String text) {
        List<Lexeme> all = Lexeme.in(text, Integer.MAX_VALUE);
        List<PrintedFigure> figures = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).value() != null) {
                figures.add(at(text, all, i));
            }
        }
        return figures;
    }

    /** A figure in a row of a table has only its row around it; one in a sentence has words from other lines too. */
    static PrintedFigure at(String text, List<Lexeme> all, int at) {
        Lexeme figure = all.get(at);
        int from = at;
        int words = 0;
        while (from > 0 && at - from < 4 * LEAD && words < LEAD && (words == 0 || !opensRow(all.get(from)))) {
            from--;
            words += all.get(from).isWord() && all.get(from).value() == null ? 1 : 0;
        }
        int to = at + 1;
        while (to < all.size() && to - at <= TRAIL && !opensRow(all.get(to))) {
            to++;
        }
        return new PrintedFigure(
                Objects.requireNonNull(figure.value()),
                Lexeme.between(text, all, at, at + 1),
                figure.line(),
                figure.start(),
                Lexeme.between(text, all, from, at),
                Lexeme.between(text, all, at + 1, to));
    }

    private static boolean opensRow(Lexeme lexeme) {
        return lexeme.opensLine() && Character.isUpperCase(lexeme.key().charAt(0));
    }

    /** The figure among its words. */
    public String inContext() {
        return (lead + " " + printed + (trail.matches("[.,;:%)/].*") ? "" : " ") + trail).strip();
    }
}
