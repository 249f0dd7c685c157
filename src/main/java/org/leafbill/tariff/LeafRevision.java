package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.tariff.declared.Declarations;

/**
 * Everything that one revision of a leaf says and does.
 *
 * @param example whether the revision is made up, which every answer that uses it then says
 * @param options those whose main leaf it is
 * @param drl its rule files, by path
 * @param defaults the choice of each reading that applies when a request names none
 * @param hash covers the tariff file, the DRL and the defaults: all that can change an answer
 */
public record LeafRevision(
        Edition edition,
        LeafId id,
        String title,
        @Nullable Integer supersedes,
        @Nullable String order,
        boolean draft,
        boolean example,
        List<String> options,
        Map<String, LeafFigure> figures,
        Map<String, Provision> provisions,
        SortedMap<String, String> drl,
        Map<String, String> defaults,
        String hash,
        Support support,
        Declarations declarations)
        implements Publishable {
    /**
     * How a leaf stands to other leaves and their options.
     *
     * @param partOf the options that it helps to bill, whose main leaf is another
     * @param sequence of two rules that are ready together, that of the leaf with the lower one fires first
     * @param standsIn whether it also governs the days before it, for which no revision is held
     * @param alternatives on a main leaf, other options that its customers may choose instead
     */
    public record Support(List<String> partOf, int sequence, boolean standsIn, List<String> alternatives) {
        public static final Support NONE = new Support(List.of(), 50, false, List.of());
    }

    /** A leaf that makes up its options alone, and declares nothing. */
    public LeafRevision(
            Edition edition,
            LeafId id,
            String title,
            @Nullable Integer supersedes,
            @Nullable String order,
            boolean draft,
            boolean example,
            List<String> options,
            Map<String, LeafFigure> figures,
            Map<String, Provision> provisions,
            SortedMap<String, String> drl,
            Map<String, String> defaults,
            String hash) {
        this(
                edition,
                id,
                title,
                supersedes,
                order,
                draft,
                example,
                options,
                figures,
                provisions,
                drl,
                defaults,
                hash,
                Support.NONE,
                Declarations.NONE);
    }

    @Override
    public String name() {
        return id + (edition.encoding() == 1 ? "" : ", encoding " + edition.encoding());
    }

    @Override
    public LocalDate effective() {
        return id.effective();
    }

    /** Whether it is the option's main leaf. */
    public boolean serves(String utility, String option) {
        return id.utility().equals(utility) && options.contains(option);
    }

    /** Whether it is one of the option's leaves, the main one or not. */
    public boolean belongsTo(String utility, String option) {
        return serves(utility, option)
                || (id.utility().equals(utility) && support.partOf().contains(option));
    }

    /** The options that it belongs to. */
    public List<String> allOptions() {
        return Stream.concat(options.stream(), support.partOf().stream())
                .distinct()
                .toList();
    }

    /** The same revision after a postponement. */
    LeafRevision effectiveOn(LocalDate date) {
        LeafId moved = new LeafId(id.utility(), id.psc(), id.number(), id.revision(), date);
        return new LeafRevision(
                edition,
                moved,
                title,
                supersedes,
                order,
                draft,
                example,
                options,
                figures,
                provisions,
                drl,
                defaults,
                hash,
                support,
                declarations);
    }
}
