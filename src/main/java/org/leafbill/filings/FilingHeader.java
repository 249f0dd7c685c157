package org.leafbill.filings;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the utility printed at the head of a leaf or a statement.
 *
 * @param psc the schedule's number, such as "120"
 * @param name a leaf's number, such as "117.33", or a statement's type, such as "SBC"
 * @param number a leaf's revision, or a statement's number
 * @param initialEffective the date that the utility asked for
 * @param order the sentence that names the order complied with
 */
public record FilingHeader(
        Kind kind,
        @Nullable String company,
        String psc,
        String name,
        int number,
        @Nullable Integer supersedes,
        @Nullable LocalDate initialEffective,
        @Nullable String order) {
    /** What was filed. */
    public enum Kind {
        LEAF,
        STATEMENT
    }

    private static final int COMPANY_LETTERS = 12;

    /** Such as "Leaf 349, revision 26" or "Statement SBC No. 2". */
    public String title() {
        return kind == Kind.LEAF ? "Leaf " + name + ", revision " + number : "Statement " + name + " No. " + number;
    }

    /** The same for every revision of one leaf, however the company's name is abbreviated at its end. */
    String series() {
        String letters =
                company == null ? "" : company.toLowerCase(Locale.ROOT).replaceAll("\\b(and|the)\\b|[^a-z]", "");
        return kind + "/" + letters.substring(0, Math.min(letters.length(), COMPANY_LETTERS)) + "/" + psc + "/" + name;
    }
}
