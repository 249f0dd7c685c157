package org.leafbill.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.filings.Redline;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Filed;
import org.leafbill.tariff.LeafFigure;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.ScheduleSummary;

/**
 * A revision set beside its filed text: what the text changes, and how much of that the revision accounts for.
 *
 * @param against the revision whose text the redline starts from; absent, like the redline, if none is at hand
 * @param editedProvisions those that differ from the revision that this one starts from
 * @param unclear why the dates are in doubt, until a person settles them
 * @param uncompared whether a person must still vouch for the text, for lack of one to compare it with
 * @param open everything that is not yet accounted for, as {@code check} reports it of a draft
 * @param schedules the drafts of rate schedules that hold its figures, which are published apart from it
 */
public record Reconciliation(
        LeafId leaf,
        Filed filed,
        @Nullable Integer against,
        @Nullable Redline redline,
        List<HeldFigure> figures,
        List<ChangedPassage> passages,
        List<String> editedProvisions,
        @Nullable String unclear,
        boolean uncompared,
        List<Fault> open,
        List<ScheduleSummary> schedules) {

    /** The id of the answer that settles the dates. */
    public static final String DATES = "dates";

    /** The id of the answer that vouches for a text with nothing to compare it with. */
    public static final String TEXT = "text";

    /** Null if the revision has no filed text. It runs the revision's cases, to name those that each change touches. */
    public static @Nullable Reconciliation of(Catalog catalog, Rulebooks rulebooks, LeafRevision revision) {
        Map<String, Set<String>> firedBy = Map.of();
        if (!revision.drl().isEmpty() && catalog.shelf().get(revision.edition().officialTextFile()) != null) {
            try {
                firedBy =
                        CaseRun.of(new Calculator(catalog, rulebooks), revision).firedBy();
            } catch (Refusal reportedByCheck) {
                firedBy = Map.of();
            }
        }
        return of(catalog, rulebooks, revision, firedBy);
    }

    /** The same, naming no cases. */
    public static @Nullable Reconciliation withoutCases(Catalog catalog, Rulebooks rulebooks, LeafRevision revision) {
        return of(catalog, rulebooks, revision, Map.of());
    }

    /** How the filed text of one revision differs from that of another; null unless both are at hand. */
    public static @Nullable Redline between(Catalog catalog, Edition from, Edition to) {
        FiledWords before = FiledWords.of(
                from.folder().equals(to.folder())
                        ? catalog.filedText(to, from.revision())
                        : catalog.shelf().get(from.officialTextFile()));
        FiledWords after = FiledWords.of(catalog.shelf().get(to.officialTextFile()));
        return before == null || after == null ? null : after.since(before);
    }

    /** Whether two filed texts say the same. */
    public static boolean alike(String one, String other) {
        Redline redline =
                Objects.requireNonNull(FiledWords.of(one)).since(Objects.requireNonNull(FiledWords.of(other)));
        return redline == null ? one.equals(other) : redline.unchanged();
    }

    /** The held figures that cite a revision, set beside this text of it. */
    public static List<HeldFigure> figures(Catalog catalog, LeafRevision revision, String text) {
        FigureTrace trace = new FigureTrace(catalog, revision, Objects.requireNonNull(FiledWords.of(text)));
        return Stream.concat(trace.ofLeaf(null).stream(), trace.ofSchedules(revision.effective()).stream())
                .toList();
    }

    private static @Nullable Reconciliation of(
            Catalog catalog, Rulebooks rulebooks, LeafRevision revision, Map<String, Set<String>> firedBy) {
        Edition edition = revision.edition();
        String whole = catalog.shelf().get(edition.officialTextFile());
        FiledWords words = FiledWords.of(whole);
        if (whole == null || words == null) {
            return null;
        }
        Filed filed = catalog.stamps(edition);
        LocalDate effective = Clashes.effective(catalog, revision);
        boolean bills = !filed.voids(effective);
        LeafRevision basis = catalog.basis(edition.folder(), edition.revision(), revision.supersedes());
        FigureTrace trace = new FigureTrace(catalog, revision, words);
        List<HeldFigure> figures = new ArrayList<>(trace.ofLeaf(basis));
        figures.addAll(bills ? trace.ofSchedules(effective) : List.of());
        FigureTrace.Earlier text = trace.earlier(
                revision.supersedes(), basis == null ? null : basis.id().revision());
        PassageTrace touches = new PassageTrace(rulebooks, revision, basis, words, figures);
        List<ChangedPassage> passages = text == null
                ? List.of()
                : text.redline().passages().stream()
                        .map(passage -> touches.of(passage, text, filed.answers(), firedBy))
                        .toList();
        boolean matters = bills && (basis != null || !figures.isEmpty());
        boolean uncompared = matters
                && text == null
                && filed.file() != null
                && !filed.answers().containsKey(TEXT);
        String unclear = filed.answers().containsKey(DATES) ? null : filed.unclear();

        List<Fault> open = new ArrayList<>(Register.misspelt(whole, revision));
        if (unclear != null) {
            open.add(Clashes.at(
                    catalog,
                    edition,
                    "effective",
                    "The dates are unclear. " + unclear + " Settle them with accept, or on the draft's Filing page."));
        }
        if (uncompared) {
            Integer wanted = (revision.supersedes() != null || basis == null)
                    ? revision.supersedes()
                    : Integer.valueOf(basis.id().revision());
            open.add(Fault.in(
                    edition.officialTextFile(),
                    0,
                    "There is no earlier text to compare this with. Give the filing again with the PDF of "
                            + (wanted == null ? "another revision" : "revision " + wanted)
                            + " alongside, or read it yourself and record that the rest has no effect on bills."));
        }
        figures.stream()
                .filter(figure -> figure.open() != null)
                .forEach(figure -> open.add(Fault.in(
                        edition.tariffFile(),
                        Optional.ofNullable(revision.figures().get(figure.id()))
                                .map(LeafFigure::line)
                                .orElse(0),
                        "The figure " + figure.id() + " " + figure.open())));
        passages.stream()
                .filter(passage -> matters && passage.answer() == null)
                .forEach(passage -> open.add(Fault.in(
                        edition.officialTextFile(),
                        words.text.length() == whole.length()
                                ? passage.passage().after().line()
                                : 0,
                        "The filed text " + passage.inWords() + " (" + passage.id() + "). "
                                + (passage.figures().isEmpty() || FiledWords.onlyFigures(passage.passage())
                                        ? "This has"
                                        : "Apart from its figures, this has")
                                + " neither an edit nor a recorded \"no effect on bills\".")));

        return new Reconciliation(
                revision.id(),
                filed,
                text == null ? null : text.revision(),
                text == null ? null : text.redline(),
                figures,
                passages,
                touches.edited(),
                unclear,
                uncompared,
                open,
                draftSchedules(catalog, revision.id().utility(), figures));
    }

    private static List<ScheduleSummary> draftSchedules(Catalog catalog, String utility, List<HeldFigure> figures) {
        return FigureTrace.working(catalog, utility).stream()
                .filter(held -> held.draft()
                        && figures.stream()
                                .anyMatch(figure ->
                                        held.serviceClass().equals(figure.serviceClass()) && figure.now() != null))
                .map(held -> ScheduleSummary.of(catalog, held))
                .toList();
    }
}
