package org.leafbill.check;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.filings.Passage;
import org.leafbill.input.Refusal;
import org.leafbill.rules.RuleSource;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Hashes;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Provision;

/** Finds what each changed passage touches, and whether an edit or a person has answered it. */
final class PassageTrace {
    private static final Set<String> COMMON = Set.of(
            "the and for that with this shall will are any from not its has there under which each".split(" ", -1));
    private static final int STEM = 5;
    private static final int ID_LENGTH = 6;

    private final LeafRevision revision;
    private final @Nullable LeafRevision basis;
    private final FiledWords words;
    private final List<HeldFigure> figures;
    private final List<RuleSource> rules;
    private final List<RuleSource> oldRules;

    PassageTrace(
            Rulebooks rulebooks,
            LeafRevision revision,
            @Nullable LeafRevision basis,
            FiledWords words,
            List<HeldFigure> figures) {
        this.revision = revision;
        this.basis = basis;
        this.words = words;
        this.figures = figures;
        this.rules = rules(rulebooks, revision);
        this.oldRules = basis == null ? List.of() : rules(rulebooks, basis);
    }

    private static List<RuleSource> rules(Rulebooks rulebooks, LeafRevision leaf) {
        try {
            return leaf.drl().isEmpty()
                    ? List.of()
                    : List.copyOf(rulebooks.of(leaf).rules());
        } catch (Refusal reportedByCheck) {
            return List.of();
        }
    }

    /** The provisions that are new, gone, reworded or ruled otherwise. */
    List<String> edited() {
        return provisions()
                .map(Provision::id)
                .distinct()
                .filter(id -> !content(revision, rules, id).equals(content(basis, oldRules, id)))
                .toList();
    }

    private Stream<Provision> provisions() {
        return Stream.concat(Stream.of(revision), Stream.ofNullable(basis))
                .flatMap(leaf -> leaf.provisions().values().stream());
    }

    private static List<String> content(@Nullable LeafRevision leaf, List<RuleSource> all, String id) {
        Provision provision = leaf == null ? null : leaf.provisions().get(id);
        return provision == null
                ? List.of()
                : Stream.concat(
                                Stream.of(
                                        provision.status(),
                                        provision.paraphrase(),
                                        String.valueOf(provision.refersTo()),
                                        String.valueOf(provision.caveat())),
                                all.stream()
                                        .filter(rule -> rule.clause().equals(id))
                                        .map(RuleSource::drl))
                        .toList();
    }

    ChangedPassage of(
            Passage passage, FigureTrace.Earlier text, Map<String, String> answers, Map<String, Set<String>> firedBy) {
        List<String> gone = values(text.words(), passage.before());
        List<String> come = values(words, passage.after());
        List<HeldFigure> touched = figures.stream()
                .filter(figure -> gone.stream().anyMatch(value -> HeldFigure.same(value, figure.before()))
                        || (figure.before() == null
                                && figure.slot() == null
                                && come.stream().anyMatch(value -> HeldFigure.same(value, figure.now()))))
                .toList();
        Set<String> provisions = new LinkedHashSet<>(words.marked(passage.after()));
        provisions.addAll(text.words().marked(passage.before()));
        provisions.retainAll(provisions().map(Provision::id).toList());
        touched.stream()
                .map(figure -> revision.figures().get(figure.id()))
                .filter(Objects::nonNull)
                .forEach(figure -> provisions.add(figure.clause()));
        boolean likely =
                provisions.isEmpty() && likeliest(passage).map(provisions::add).orElse(false);
        List<String> ruleNames = rules.stream()
                .filter(rule -> provisions.contains(rule.clause())
                        || touched.stream().anyMatch(figure -> rule.drl().contains("\"" + figure.id() + "\"")))
                .map(RuleSource::name)
                .toList();
        String id = "p-"
                + Hashes.of(String.join(
                                "\n",
                                passage.before().text(),
                                passage.after().text(),
                                passage.before().sentence(),
                                passage.after().sentence()))
                        .substring(0, ID_LENGTH);
        String answer = answers.get(id);
        if (answer != null
                && answer.startsWith(ChangedPassage.EDITED)
                && !edited().contains(answer.substring(ChangedPassage.EDITED.length()))) {
            answer = null;
        }
        return new ChangedPassage(
                id,
                passage,
                List.copyOf(provisions),
                likely,
                touched.stream().map(HeldFigure::id).toList(),
                ruleNames,
                ruleNames.stream()
                        .flatMap(name -> firedBy.getOrDefault(name, Set.of()).stream())
                        .distinct()
                        .toList(),
                answer != null
                        ? answer
                        : byEdit(
                                passage,
                                come.stream()
                                        .filter(value -> gone.stream().noneMatch(old -> HeldFigure.same(old, value)))
                                        .toList(),
                                touched,
                                provisions));
    }

    /** New figures are answered by figures that took them, and new words by an edit to a provision that they touch. */
    private @Nullable String byEdit(
            Passage passage, List<String> fresh, List<HeldFigure> touched, Set<String> provisions) {
        List<HeldFigure> changed = touched.stream()
                .filter(figure -> figure.open() == null && !HeldFigure.same(figure.before(), figure.now()))
                .toList();
        List<String> edits = FiledWords.onlyFigures(passage)
                        && !fresh.isEmpty()
                        && touched.stream().allMatch(figure -> figure.open() == null)
                        && fresh.stream()
                                .allMatch(value ->
                                        changed.stream().anyMatch(figure -> HeldFigure.same(figure.now(), value)))
                ? changed.stream().map(HeldFigure::id).toList()
                : basis == null
                        ? List.of()
                        : edited().stream().filter(provisions::contains).toList();
        return edits.isEmpty() ? null : ChangedPassage.EDITED + Words.all(edits);
    }

    private static List<String> values(FiledWords text, Passage.Side side) {
        return Stream.concat(
                        text.figures.stream()
                                .filter(figure -> FigureTrace.holds(side, figure))
                                .map(figure -> figure.value().toPlainString()),
                        FiledWords.dates(side.text()).stream().map(LocalDate::toString))
                .toList();
    }

    private Optional<String> likeliest(Passage passage) {
        Set<String> printed =
                stems(passage.before().sentence() + " " + passage.after().sentence());
        Function<Provision, Long> shared = provision ->
                stems(provision.paraphrase()).stream().filter(printed::contains).count();
        return provisions()
                .filter(provision -> shared.apply(provision) > 1)
                .max(Comparator.comparing(shared))
                .map(Provision::id);
    }

    private static Set<String> stems(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .filter(word -> word.length() > 2 && !COMMON.contains(word))
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .collect(Collectors.toSet());
    }
}
