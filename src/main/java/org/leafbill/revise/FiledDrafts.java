package org.leafbill.revise;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.HeldFigure;
import org.leafbill.check.Reconciliation;
import org.leafbill.exact.Words;
import org.leafbill.filings.Filing;
import org.leafbill.filings.FilingHeader;
import org.leafbill.filings.FilingReader;
import org.leafbill.filings.FilingStamp;
import org.leafbill.filings.TimeInForce;
import org.leafbill.input.Json;
import org.leafbill.input.Limits;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.DraftMark;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Filed;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Tenure;

/** Starts a leaf's draft from its filing. It fills in the header and keeps the text, and changes no figure or rule. */
public final class FiledDrafts {
    /** How many other revisions given alongside are kept, the nearest first. */
    private static final int MOST_COMPARED = 4;

    private static final String OUTLINE = """
            # The provisions are paraphrased. The filed leaf is the authority.
            utility: %s
            psc: %s
            leaf: %s
            revision: %d
            title: %s

            provisions:
              - id: leaf
                status: not-computed
                paraphrase: The provisions of this leaf are not written down here.
            """;

    /**
     * Which of the filings to draft. Each part may be left open.
     *
     * @param utility needed only if the PSC number does not tell it
     * @param revision by default the highest given; the others are kept to compare it with
     */
    public record Selection(
            @Nullable String utility,
            @Nullable String leaf,
            @Nullable Integer revision,
            boolean example) {}

    /** What was done with one leaf or statement. */
    public enum Fate {
        DRAFTED,
        /** The revision is published already. */
        HELD,
        SKIPPED;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One leaf or statement among the filings. {@code change} is present if it is drafted. */
    public record Taken(
            @Nullable String utility,
            String leaf,
            int revision,
            Fate outcome,
            String message,
            @JsonIgnore @Nullable Change change) {}

    private FiledDrafts() {}

    /** Among several leaves, one that is not held is passed over unless it is named. Each change stands alone. */
    public static List<Taken> start(Catalog catalog, List<Filing> given, Selection wanted) {
        Map<List<Object>, List<Filing>> series = FilingReader.together(given).stream()
                .filter(filing -> wanted.leaf == null || filing.header().name().equalsIgnoreCase(wanted.leaf))
                .collect(Collectors.groupingBy(
                        filing -> List.of(
                                filing.header().kind(),
                                filing.header().psc(),
                                filing.header().name()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Taken> taken = new ArrayList<>();
        series.values()
                .forEach(revisions -> revisions.stream()
                        .filter(filing ->
                                wanted.revision == null || filing.header().number() == wanted.revision)
                        .max(Comparator.comparingInt(
                                        (Filing filing) -> filing.header().number())
                                .thenComparingInt(filing -> filing.stamps().size()))
                        .ifPresent(filing -> taken.add(take(catalog, filing, revisions, wanted, series.size() == 1))));
        if (taken.isEmpty()) {
            throw Refusal.invalid(
                    wanted.revision == null ? "/leaf" : "/revision",
                    "That is not among the filings, which are "
                            + Words.all(given.stream()
                                    .map(filing -> filing.header().title())
                                    .distinct()
                                    .limit(Limits.FAULTS)
                                    .toList())
                            + ".");
        }
        return taken;
    }

    private static Taken take(Catalog catalog, Filing filing, List<Filing> series, Selection wanted, boolean alone) {
        FilingHeader header = filing.header();
        String leaf = header.name().toLowerCase(Locale.ROOT);
        if (header.kind() != FilingHeader.Kind.LEAF) {
            return new Taken(
                    null,
                    header.name(),
                    header.number(),
                    Fate.SKIPPED,
                    header.title() + " is no leaf. Enter its figures in a statement or a rate schedule.",
                    null);
        }
        String utility = utility(catalog, header, wanted.utility);
        Stream.of(utility, leaf, header.psc()).forEach(Drafts::requireName);
        Edition edition = new Edition(utility + "/psc" + header.psc() + "/leaf-" + leaf, header.number(), 1);
        if (catalog.editions().contains(edition) && !catalog.isDraft(edition)) {
            return new Taken(
                    utility,
                    leaf,
                    header.number(),
                    Fate.HELD,
                    held(catalog, catalog.find(utility, leaf, header.number()), filing, series),
                    null);
        }
        if (!alone && catalog.folder(utility, leaf) == null) {
            return new Taken(
                    utility,
                    leaf,
                    header.number(),
                    Fate.SKIPPED,
                    header.title()
                            + " is passed over, as no revision of that leaf is held. To start it, name the leaf.",
                    null);
        }
        LeafRevision basis = catalog.basis(edition.folder(), header.number(), header.supersedes());
        Map<String, String> written = new LinkedHashMap<>();
        written.put(edition.officialTextFile(), FiledTexts.kept(filing.text() + "\n"));
        series.stream()
                .filter(other -> other.header().number() != header.number())
                .sorted(Comparator.comparing((Filing other) -> !Objects.equals(
                                header.supersedes(), other.header().number()))
                        .thenComparing(other -> basis == null
                                || basis.id().revision() != other.header().number())
                        .thenComparingInt(other -> Math.abs(other.header().number() - header.number())))
                .limit(MOST_COMPARED)
                .forEach(other -> written.put(
                        edition.comparedTextFile(other.header().number()), FiledTexts.kept(other.text() + "\n")));
        Map<String, @Nullable Object> fields = fields(filing, catalog.stamps(edition), wanted.example);
        String how;
        if (catalog.isDraft(edition)) {
            Drafts.files(catalog, edition).forEach(written::putIfAbsent);
            written.computeIfPresent(edition.tariffFile(), (path, text) -> Drafts.withHeader(text, fields));
            how = "Its open draft now has this filing";
        } else if (basis == null) {
            String outline = OUTLINE.formatted(
                    utility,
                    Json.write(header.psc()),
                    Json.write(leaf),
                    header.number(),
                    Json.write("Leaf " + header.name()));
            written.put(edition.tariffFile(), DraftMark.putOn(Drafts.withHeader(outline, fields)));
            how = "No other revision is held, so its draft has no rules or provisions yet";
        } else {
            written.putAll(Drafts.copy(
                            catalog, basis.edition(), edition, text -> text, text -> Drafts.withHeader(text, fields))
                    .written());
            how = "It is drafted from revision " + basis.id().revision();
        }
        return new Taken(
                utility,
                leaf,
                header.number(),
                Fate.DRAFTED,
                header.title() + " of " + utility + (header.company() == null ? "" : " (" + header.company() + ")")
                        + ". " + how + ". " + filing.timeInForce().inWords(),
                new Change(edition, written, Set.of()));
    }

    /** Each field that is new goes under {@code revision}, so they are listed from the last up. */
    private static Map<String, @Nullable Object> fields(Filing filing, Filed earlier, boolean example) {
        FilingHeader header = filing.header();
        TimeInForce time = filing.timeInForce();
        LocalDate effective = filing.effective() == null ? header.initialEffective() : filing.effective();
        if (effective == null) {
            throw Refusal.invalid(
                    "",
                    header.title()
                            + " has no effective date that can be read. Draft it by its date, and then attach its text.");
        }
        boolean unclear = time.kind() == TimeInForce.Kind.UNCLEAR;
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (!(unclear && earlier.answers().containsKey(Reconciliation.DATES))) {
            boolean withdrawn = time.kind() == TimeInForce.Kind.NEVER
                    && (filing.cancelledOn() == null
                            || filing.stamps().stream().anyMatch(stamp -> stamp.kind() == FilingStamp.Kind.WITHDRAWN));
            fields.put(
                    "filed",
                    new Filed(
                                    filing.file().replaceFirst(".*[/\\\\]", ""),
                                    filing.received(),
                                    header.initialEffective(),
                                    filing.cancelledOn(),
                                    withdrawn,
                                    unclear ? time.reason() : null,
                                    earlier.answers())
                            .yaml());
            fields.put("order", header.order() == null ? null : Filed.quoted(header.order()));
            fields.put("effective", effective);
        }
        fields.put("supersedes", header.supersedes());
        fields.put("revision", header.number());
        if (example) {
            fields.put("example", true);
        }
        return fields;
    }

    private static String utility(Catalog catalog, FilingHeader header, @Nullable String named) {
        Set<String> fitting = catalog.revisions().stream()
                .map(LeafRevision::id)
                .filter(id -> id.psc().equals(header.psc()))
                .map(LeafId::utility)
                .collect(Collectors.toCollection(TreeSet::new));
        if (named == null && fitting.size() != 1) {
            throw Refusal.invalid(
                    "/utility",
                    header.title() + " is of PSC " + header.psc() + ", which is the tariff of "
                            + (fitting.isEmpty() ? "no utility held" : Words.all(fitting)) + ". Name its utility.");
        } else if (named != null && catalog.utilities().contains(named) && !fitting.contains(named)) {
            throw Refusal.invalid(
                    "/utility",
                    header.title() + " is of PSC " + header.psc() + ", and no leaf held for " + named + " is.");
        }
        return named == null ? fitting.iterator().next() : named;
    }

    /** How a published revision stands to its filing. */
    private static String held(Catalog catalog, LeafRevision held, Filing filing, List<Filing> series) {
        List<String> said = new ArrayList<>(List.of(held.name() + " is already published, so no draft was started."));
        LocalDate stamped = filing.effective() == null ? filing.header().initialEffective() : filing.effective();
        said.add(
                stamped == null || stamped.equals(held.effective())
                        ? "It is effective " + held.effective() + ", as filed."
                        : "It is held as effective " + held.effective() + ", but the filing says " + stamped
                                + ": postpone or mend it.");
        Tenure tenure = catalog.tenure(held);
        if (tenure != null && tenure.from() != null && filing.timeInForce().kind() == TimeInForce.Kind.NEVER) {
            said.add("By its stamps it never took effect, so cancel it.");
        } else if (tenure != null
                && tenure.from() != null
                && filing.cancelledOn() != null
                && !filing.cancelledOn().equals(tenure.to())) {
            said.add("It is stamped cancelled on " + filing.cancelledOn() + ", so add the revision that followed it.");
        }
        List<HeldFigure> figures = Reconciliation.figures(catalog, held, filing.text());
        List<String> astray = figures.stream()
                .filter(figure -> figure.open() != null)
                .map(figure -> figure.id() + (figure.now() == null ? " (none is held)" : " (" + figure.now() + ")"))
                .toList();
        if (!figures.isEmpty()) {
            said.add(
                    astray.isEmpty()
                            ? "The filed text prints what is held under it: " + Words.count(figures.size(), "figure")
                                    + "."
                            : "These figures were not found in the filed text: " + Words.all(astray) + ".");
        }
        String text = catalog.shelf().get(held.edition().officialTextFile());
        said.add(
                text == null
                        ? "To seal this text with it, attach the file."
                        : Reconciliation.alike(text, filing.text())
                                ? "Its text is the one held."
                                : "Its text differs from the one held. To replace that, attach the file.");
        series.stream()
                .map(other -> other.header().number())
                .filter(number ->
                        !catalog.editions().contains(new Edition(held.edition().folder(), number, 1)))
                .max(Comparator.naturalOrder())
                .ifPresent(number -> said.add("Revision " + number + " is not held. To add it, name that revision."));
        return String.join(" ", said);
    }
}
