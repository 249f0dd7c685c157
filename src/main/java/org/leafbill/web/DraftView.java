package org.leafbill.web;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.service.RevisionPath;
import org.leafbill.store.DraftFiles;
import org.leafbill.store.Revisions;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;

/**
 * A draft as its pages name it.
 *
 * @param held null if its tariff file cannot be read
 */
public record DraftView(
        DraftFiles files, RevisionPath path, @Nullable Publishable held) {
    static List<DraftView> all(Revisions revisions) {
        Catalog catalog = revisions.catalog();
        return revisions.drafts().stream().map(draft -> of(catalog, draft)).toList();
    }

    static DraftView at(Revisions revisions, RevisionPath path) {
        return of(revisions.catalog(), revisions.draft(path.in(revisions)));
    }

    private static DraftView of(Catalog catalog, DraftFiles draft) {
        Edition edition = draft.edition();
        boolean readable = catalog.isDraft(edition) && catalog.faults(edition).isEmpty();
        return new DraftView(draft, RevisionPath.of(edition), readable ? catalog.held(edition) : null);
    }

    public String link() {
        return "/revise" + path.link();
    }

    public String title() {
        int encoding = files.edition().encoding();
        return Show.asUtility(path.utility())
                + (path.isSchedule() ? " rates " + path.leaf().toUpperCase(Locale.ROOT) : " leaf " + path.leaf())
                + ", revision " + path.revision() + (encoding == 1 ? "" : ", encoding " + encoding);
    }

    public boolean example() {
        return (held instanceof LeafRevision revision && revision.example())
                || (held instanceof ServiceSchedule schedule && schedule.example());
    }

    /** Null for a rate schedule, whose figures each have their own dates. */
    public @Nullable LocalDate effective() {
        return held instanceof LeafRevision revision ? revision.effective() : null;
    }

    public String authors() {
        return files.authors().isEmpty() ? "the command line" : Words.all(files.authors());
    }

    String tariffText() {
        return Objects.requireNonNull(files.files().get(files.edition().tariffFile()));
    }
}
