package org.leafbill.revise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.filings.Passage;

/**
 * What differs between two revisions, clause by clause.
 *
 * @param ruleOrder given if the rules that both have stand in another order, which decides which fires first
 * @param outsideRules given if the rule files differ in text that belongs to no rule
 * @param filedText the passages in which the two filed texts differ; absent unless both are at hand
 * @param filedTextNote given if only one has a filed text, so that changes to it cannot be shown
 */
public record Diff(
        RevisionPair.Side from,
        RevisionPair.Side to,
        List<Value> header,
        List<ClauseDiff> clauses,
        int unchangedClauses,
        @Nullable List<Row> ruleOrder,
        @Nullable List<Row> outsideRules,
        @Nullable List<Passage> filedText,
        @Nullable String filedTextNote) {

    /** A diff that says nothing of the filed texts. */
    public Diff(
            RevisionPair.Side from,
            RevisionPair.Side to,
            List<Value> header,
            List<ClauseDiff> clauses,
            int unchangedClauses,
            @Nullable List<Row> ruleOrder,
            @Nullable List<Row> outsideRules) {
        this(from, to, header, clauses, unchangedClauses, ruleOrder, outsideRules, null, null);
    }

    /** A named value in each revision; a side is absent where that revision has none. */
    public record Value(
            String name, @Nullable String from, @Nullable String to) {}

    /**
     * One clause that is "added", "removed" or "changed".
     *
     * @param wording of its status, paraphrase, caveat and what it refers to, those that differ
     */
    public record ClauseDiff(
            String clause, String change, List<Value> wording, List<Value> figures, List<RuleDiff> rules) {}

    /** One rule that is "added", "removed" or "changed", with all its lines. */
    public record RuleDiff(String rule, String change, List<Row> lines) {}

    /** A line of each side: "same", "added", "removed" or "changed". */
    public record Row(
            String change, @Nullable String from, @Nullable String to) {
        public static final String SAME = "same";
    }
}
