package org.leafbill.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.LeafSet;

/** One option, with one set of the leaf revisions that bill it on some dates. */
record Lineup(String utility, String option, LeafSet leaves) {
    /** Tells it from any other, whichever catalog it came from and whether or not its drafts have been published. */
    List<String> key() {
        return List.of(utility, option, leaves.hash());
    }

    boolean has(Edition edition) {
        return leaves.members().stream().anyMatch(leaf -> leaf.edition().equals(edition));
    }

    /** Every set that bills an option of the utility on some date. */
    static List<Lineup> live(Catalog catalog, String utility) {
        return catalog.live().stream()
                .filter(leaf -> leaf.id().utility().equals(utility))
                .flatMap(leaf -> leaf.allOptions().stream())
                .distinct()
                .flatMap(option -> live(catalog, utility, option))
                .toList();
    }

    /** The sets in which a revision bills, or would once published. One that a draft takes its leaf out of counts too. */
    static List<Lineup> of(Catalog catalog, LeafRevision revision) {
        String utility = revision.id().utility();
        List<LeafRevision> siblings = catalog.live().stream()
                .filter(leaf ->
                        leaf.edition().folder().equals(revision.edition().folder()))
                .toList();
        Set<String> options = new LinkedHashSet<>(revision.allOptions());
        if (revision.draft()) {
            siblings.stream()
                    .filter(leaf -> leaf.id().revision() <= revision.id().revision())
                    .reduce((earlier, later) -> later)
                    .ifPresent(replaced -> options.addAll(replaced.support().partOf()));
        }
        LocalDate until = siblings.stream()
                .map(LeafRevision::effective)
                .filter(date -> date.isAfter(Clashes.effective(catalog, revision)))
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        List<Lineup> lineups = new ArrayList<>();
        for (String option : options) {
            List<Lineup> billing = revision.draft()
                    ? List.of()
                    : live(catalog, utility, option)
                            .filter(lineup -> lineup.has(revision.edition()))
                            .toList();
            lineups.addAll(billing.isEmpty() ? supposed(catalog, revision, option, until) : billing);
        }
        return lineups;
    }

    /** Dates on which the option cannot bill for lack of some other leaf are passed over, unless there are no others. */
    private static List<Lineup> supposed(Catalog catalog, LeafRevision revision, String option, LocalDate until) {
        String utility = revision.id().utility();
        LocalDate from = Clashes.effective(catalog, revision);
        List<LocalDate> dates = Stream.concat(
                        Stream.of(from),
                        turns(catalog, utility).filter(date -> date.isAfter(from) && date.isBefore(until)))
                .toList();
        List<LocalDate> billable = dates.stream()
                .filter(date ->
                        catalog.sets().on(utility, option, date, List.of()).set() != null)
                .toList();
        return distinct(
                        utility,
                        option,
                        (billable.isEmpty() ? dates.subList(dates.size() - 1, dates.size()) : billable)
                                .stream()
                                        .map(date -> catalog.sets()
                                                .on(utility, option, date, List.of(revision))
                                                .set()))
                .toList();
    }

    private static Stream<Lineup> live(Catalog catalog, String utility, String option) {
        return distinct(
                        utility,
                        option,
                        Stream.concat(Stream.of(LocalDate.MIN), turns(catalog, utility))
                                .map(date -> catalog.sets()
                                        .on(utility, option, date, List.of())
                                        .set()))
                .filter(lineup -> lineup.leaves().members().stream().anyMatch(leaf -> leaf.belongsTo(utility, option)));
    }

    /** The dates on which any of the utility's revisions takes effect, in order. */
    private static Stream<LocalDate> turns(Catalog catalog, String utility) {
        return catalog.live().stream()
                .filter(leaf -> leaf.id().utility().equals(utility))
                .map(LeafRevision::effective)
                .distinct()
                .sorted();
    }

    private static Stream<Lineup> distinct(String utility, String option, Stream<@Nullable LeafSet> sets) {
        return sets.filter(Objects::nonNull).distinct().map(set -> new Lineup(utility, option, set));
    }
}
