package org.leafbill.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.leafbill.exact.Words;
import org.leafbill.input.Spelling;

/** Lays text out for a terminal. Whatever it prints is stripped of control characters. */
final class Page {
    private static final int WIDTH = 100;

    private final PrintWriter out;

    Page(PrintWriter out) {
        this.out = out;
    }

    void blank() {
        out.println();
    }

    void line(String text) {
        out.println(Spelling.printable(text.replace("\t", "    ")).stripTrailing());
    }

    void title(String text) {
        line(text);
        line("=".repeat(Math.min(WIDTH, text.length())));
    }

    void section(String text) {
        blank();
        line(text);
    }

    /** Text as it stands, each line indented. */
    void verbatim(String indent, String text) {
        text.lines().forEach(each -> line(indent + each));
    }

    /** Wraps text after a lead such as "  1. ", lining later lines up under its end. */
    void wrapped(String lead, String text) {
        StringBuilder current = new StringBuilder(lead);
        for (String word : text.strip().split("\\s+", -1)) {
            if (current.length() > lead.length() && current.length() + word.length() > WIDTH) {
                line(current.toString());
                current = new StringBuilder(" ".repeat(lead.length()));
            }
            current.append(word).append(' ');
        }
        line(current.toString());
    }

    /** Rows in columns; {@code align} has an l or an r for each. */
    void table(String align, List<List<String>> rows) {
        int[] widths = new int[align.length()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String gap = " ".repeat(widths[i] - row.get(i).length());
                text.append("  ").append(align.charAt(i) == 'r' ? gap + row.get(i) : row.get(i) + gap);
            }
            line(text.toString());
        }
    }

    /** A change in dollars, always with its sign. */
    static String signed(BigDecimal dollars) {
        return (dollars.signum() > 0 ? "+" : "") + Words.dollars(dollars);
    }
}
