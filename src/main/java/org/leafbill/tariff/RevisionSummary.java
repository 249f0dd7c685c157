package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;

/** A revision as a listing shows it. */
public record RevisionSummary(
        String utility,
        String psc,
        String number,
        int revision,
        LocalDate effective,
        String title,
        @Nullable Integer supersedes,
        @Nullable String order,
        List<String> options,
        boolean example,
        String rulesHash) {
    public static RevisionSummary of(Catalog catalog, LeafRevision held) {
        LeafId id = held.id();
        return new RevisionSummary(
                id.utility(),
                id.psc(),
                id.number(),
                id.revision(),
                id.effective(),
                held.title(),
                held.supersedes(),
                held.order(),
                held.options(),
                held.example(),
                held.hash());
    }

    /** The revisions held of one utility or all; with a date, only those then in force. */
    public static List<RevisionSummary> list(Catalog catalog, @Nullable String utility, @Nullable LocalDate on) {
        if (utility != null && !catalog.utilities().contains(utility)) {
            throw Refusal.invalid(
                    "/utility",
                    "No leaf is held for " + Spelling.quote(utility) + ". Use " + Words.any(catalog.utilities()) + ".");
        }
        return (on == null ? catalog.revisions() : catalog.inForce(on))
                .stream()
                        .filter(held -> utility == null || held.id().utility().equals(utility))
                        .map(held -> of(catalog, held))
                        .toList();
    }
}
