package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one revision of a leaf says and does.
 *
 * @param example whether the revision is made up, which every answer that uses it then says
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
        String hash)
        implements Publishable {
    @Override
    public String name() {
        return id + (edition.encoding() == 1 ? "" : ", encoding " + edition.encoding());
    }

    @Override
    public LocalDate effective() {
        return id.effective();
    }

    public boolean serves(String utility, String option) {
        return id.utility().equals(utility) && options.contains(option);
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
                hash);
    }
}
