package org.leafbill.revise;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.Hashes;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;

/** Revisions of leaves, rate schedules and statements that are studied together, each against what it replaces. */
public record Proposal(List<Part> parts) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,6}");

    /** One thing that is revised. {@code from} is null for the first draft of something new. */
    public record Part(@Nullable Publishable from, Publishable to) {}

    /** The present or the proposed side of a proposal. */
    public enum Stage {
        PRESENT,
        PROPOSED;

        public @Nullable Publishable of(Part part) {
            return this == PRESENT ? part.from() : part.to();
        }

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What to compare, as a user names it. The last four are those of {@link RevisionPair.Choice}, for one thing alone.
     *
     * @param drafts whether to take every draft of the utility too
     */
    public record Naming(
            String utility,
            List<String> leaves,
            List<String> serviceClasses,
            List<String> statements,
            boolean drafts,
            @Nullable String from,
            @Nullable String to,
            @Nullable String fromUtility,
            @Nullable String fromLeaf) {
        public static Naming ofClass(String utility, String serviceClass, @Nullable String from, @Nullable String to) {
            return new Naming(utility, List.of(), List.of(serviceClass), List.of(), false, from, to, null, null);
        }
    }

    public static Proposal of(RevisionPair pair) {
        return new Proposal(List.of(new Part(pair.from(), pair.to())));
    }

    /** Left open, each thing's newest revision, even a draft, is set against the last before it that was not cancelled. */
    public static Proposal choose(Catalog catalog, Naming naming) {
        String utility = naming.utility();
        List<String> folders = Stream.concat(
                        naming.serviceClasses().stream().map(each -> ServiceSchedule.folder(utility, each)),
                        naming.statements().stream().map(each -> FiledStatement.folder(utility, each)))
                .toList();
        boolean alone = !naming.drafts() && naming.leaves().size() + folders.size() == 1;
        if (alone && folders.isEmpty()) {
            return of(RevisionPair.choose(
                    catalog,
                    new RevisionPair.Choice(
                            utility,
                            naming.leaves().get(0),
                            naming.from(),
                            naming.to(),
                            naming.fromUtility(),
                            naming.fromLeaf())));
        }
        if (naming.fromUtility() != null || naming.fromLeaf() != null) {
            throw Refusal.invalid("", "Another leaf can be compared only with one leaf alone.");
        }
        if (alone) {
            Edition to = catalog.edition(folders.get(0), number(naming.to(), "/to"), null);
            Edition from = naming.from() == null
                    ? RevisionPair.before(catalog, to).orElseThrow(() -> RevisionPair.nothingBefore(catalog.held(to)))
                    : catalog.edition(folders.get(0), number(naming.from(), "/from"), null);
            return new Proposal(List.of(new Part(catalog.held(from), catalog.held(to))));
        }
        if (naming.from() != null || naming.to() != null) {
            throw Refusal.invalid("", "Revisions can be named by number only for one leaf, class or statement alone.");
        }
        List<Edition> editions = new ArrayList<>();
        naming.leaves().forEach(leaf -> editions.add(catalog.edition(utility, leaf, null, null)));
        folders.forEach(folder -> editions.add(catalog.edition(folder, null, null)));
        drafts(catalog).stream()
                .filter(draft -> naming.drafts() && draft.folder().startsWith(utility + "/"))
                .forEach(editions::add);
        if (editions.isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "",
                    "No draft of " + Spelling.quote(utility) + " is held. Draft one first.");
        }
        return of(catalog, editions);
    }

    /** These editions, each against the last before it. Of two of the same thing, the later is taken. */
    public static Proposal of(Catalog catalog, Collection<Edition> editions) {
        Map<String, Edition> newest = new TreeMap<>();
        editions.stream().sorted().forEach(edition -> newest.put(edition.folder(), edition));
        List<Part> parts = new ArrayList<>();
        for (Edition edition : newest.values()) {
            Publishable to = held(catalog, edition);
            Edition before = RevisionPair.before(catalog, edition).orElse(null);
            if (before == null && !catalog.isDraft(edition)) {
                throw RevisionPair.nothingBefore(to);
            }
            parts.add(new Part(before == null ? null : held(catalog, before), to));
        }
        return new Proposal(parts);
    }

    /** Every draft, whether or not it can be read. */
    public static List<Edition> drafts(Catalog catalog) {
        return catalog.editions().stream().filter(catalog::isDraft).toList();
    }

    /** The two revisions, if this is of one leaf alone. */
    public @Nullable RevisionPair loneLeaf() {
        List<RevisionPair> pairs = leafPairs();
        return parts.size() == 1 && pairs.size() == 1 ? pairs.get(0) : null;
    }

    /** Each leaf that has a revision on both sides. */
    public List<RevisionPair> leafPairs() {
        List<RevisionPair> pairs = new ArrayList<>();
        for (Part part : parts) {
            if (part.from() instanceof LeafRevision from && part.to() instanceof LeafRevision to) {
                pairs.add(new RevisionPair(from, to));
            }
        }
        return pairs;
    }

    /** One side's revisions of one kind. */
    public <T extends Publishable> List<T> revisions(Stage stage, Class<T> kind) {
        return parts.stream()
                .flatMap(part -> Stream.ofNullable(stage.of(part)))
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** One side as a report names it. The hash of several revisions is a hash of theirs. */
    public RevisionPair.Side side(Catalog catalog, Stage stage) {
        List<RevisionPair.Side> sides = revisions(stage, Publishable.class).stream()
                .map(held -> RevisionPair.Side.ofAny(catalog, held))
                .toList();
        if (sides.size() == 1) {
            return sides.get(0);
        }
        return new RevisionPair.Side(
                sides.isEmpty()
                        ? "the tariff as published"
                        : sides.stream().map(RevisionPair.Side::label).collect(Collectors.joining("; ")),
                null,
                1,
                sides.stream().map(RevisionPair.Side::status).distinct().collect(Collectors.joining(", ")),
                sides.stream().anyMatch(RevisionPair.Side::example),
                Hashes.of(sides.stream().map(RevisionPair.Side::rulesHash).collect(Collectors.joining("\n"))));
    }

    /** A leaf revision is taken as the catalog dates it, since it may have been postponed. */
    private static Publishable held(Catalog catalog, Edition edition) {
        Publishable held = catalog.held(edition);
        return held instanceof LeafRevision ? catalog.revision(edition) : held;
    }

    private static @Nullable Integer number(@Nullable String text, String pointer) {
        if (text != null && !NUMBER.matcher(text).matches()) {
            throw Refusal.invalid(pointer, Spelling.quote(text) + " is not a revision. Write it like 2.");
        }
        return text == null ? null : Integer.valueOf(text);
    }
}
