package org.leafbill.check;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Fault;
import org.leafbill.input.Spelling;
import org.leafbill.rules.RuleSource;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Provision;
import org.leafbill.tariff.RevisionSummary;

/**
 * Every provision of one revision, with the rules that compute it and the cases that fire those rules.
 *
 * @param officialText the part of the text that a user attached which is not marked as one provision's
 */
public record Register(
        @JsonUnwrapped RevisionSummary summary,
        List<FigureEntry> figures,
        List<Entry> provisions,
        @Nullable String officialText) {
    private static final Pattern MARKER = Pattern.compile("\\s*\\[(.+)]\\s*");

    /** One of the revision's figures. */
    public record FigureEntry(String name, String value, String unit, String clause) {}

    /** One provision. */
    public record Entry(
            String id,
            String status,
            String paraphrase,
            @Nullable String refersTo,
            @Nullable String caveat,
            @Nullable String officialText,
            List<RuleSource> rules,
            List<String> cases) {}

    public static Register of(Catalog catalog, Rulebooks rulebooks, LeafRevision revision) {
        Collection<RuleSource> all = rulebooks.of(revision).rules();
        CaseRun run = CaseRun.of(new Calculator(catalog, rulebooks), revision);
        Map<String, String> official =
                official(catalog.shelf().get(revision.edition().officialTextFile()), revision);
        List<Entry> entries = new ArrayList<>();
        for (Provision provision : revision.provisions().values()) {
            List<RuleSource> rules = all.stream()
                    .filter(rule -> rule.clause().equals(provision.id()))
                    .toList();
            List<String> cases = rules.stream()
                    .flatMap(rule -> run.firedBy().getOrDefault(rule.name(), Set.of()).stream())
                    .distinct()
                    .toList();
            entries.add(new Entry(
                    provision.id(),
                    provision.status(),
                    provision.paraphrase(),
                    provision.refersTo(),
                    provision.caveat(),
                    official.get(provision.id()),
                    rules,
                    cases));
        }
        List<FigureEntry> figures = revision.figures().values().stream()
                .map(figure -> new FigureEntry(figure.name(), figure.value(), figure.unit(), figure.clause()))
                .toList();
        return new Register(RevisionSummary.of(catalog, revision), figures, entries, official.get(""));
    }

    /** The lines of a filed text that hold only an id in square brackets, which is not that of any provision. */
    public static List<Fault> misspelt(String text, LeafRevision revision) {
        List<Fault> faults = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher marker = MARKER.matcher(lines.get(i));
            if (marker.matches() && !revision.provisions().containsKey(marker.group(1))) {
                String id = marker.group(1).strip();
                String hint = Spelling.suggest(id, revision.provisions().keySet());
                // A leaf may itself print a line such as "[Reserved for future use]".
                if (!hint.isEmpty() || id.matches("\\S*[0-9.]\\S*")) {
                    faults.add(Fault.in(
                            revision.edition().officialTextFile(),
                            i + 1,
                            "No provision has the id " + Spelling.quote(marker.group(1)) + "." + hint));
                }
            }
        }
        return faults;
    }

    /** Cuts attached text at lines that hold a provision's id in square brackets. What precedes them has the key "". */
    private static Map<String, String> official(@Nullable String text, LeafRevision revision) {
        Map<String, StringBuilder> parts = new HashMap<>();
        String id = "";
        for (String line : text == null ? List.<String>of() : text.lines().toList()) {
            Matcher marker = MARKER.matcher(line);
            if (marker.matches() && revision.provisions().containsKey(marker.group(1))) {
                id = marker.group(1);
            } else {
                parts.computeIfAbsent(id, unused -> new StringBuilder())
                        .append(line)
                        .append('\n');
            }
        }
        Map<String, String> official = new HashMap<>();
        parts.forEach((key, part) -> official.put(key, part.toString().strip()));
        official.values().removeIf(String::isEmpty);
        return official;
    }
}
