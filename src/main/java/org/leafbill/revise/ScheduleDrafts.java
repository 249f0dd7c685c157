package org.leafbill.revise;

import java.util.Map;
import java.util.Set;
import org.leafbill.exact.Words;
import org.leafbill.input.Json;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.DraftMark;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.ServiceSchedule;

/** Starts drafts of rate schedules. They are then saved, checked and published like a leaf's. */
public final class ScheduleDrafts {
    private ScheduleDrafts() {}

    /** Copies a service class's newest schedule to its next revision, or for a new class starts an outline. */
    public static Change start(Catalog catalog, String utility, String serviceClass) {
        Edition next = next(catalog, utility, serviceClass);
        requireNoDraftBefore(catalog, next);
        ServiceSchedule current = catalog.schedule(utility, serviceClass, null);
        if (current == null) {
            return start(catalog, utility, serviceClass, """
                    title: Service class %s
                    rates:
                      pricing: non-hourly
                      charges:
                        # - {code: supply, month: 2027-01, perKwh: FIGURE, source: WHERE IT CAME FROM}
                    """.formatted(ServiceSchedule.key(serviceClass)));
        }
        return Drafts.copy(
                catalog,
                current.edition(),
                next,
                text -> text,
                text -> Drafts.withHeader(text, Map.of("revision", next.revision())));
    }

    /** Starts the next revision from {@code body}: the YAML of a schedule after its utility, class and revision. */
    public static Change start(Catalog catalog, String utility, String serviceClass, String body) {
        Edition next = next(catalog, utility, serviceClass);
        String header = "utility: " + utility + "\nserviceClass: " + Json.write(ServiceSchedule.key(serviceClass))
                + "\nrevision: " + next.revision() + "\n";
        return new Change(next, Map.of(next.tariffFile(), DraftMark.putOn(header) + body), Set.of());
    }

    static void requireNoDraftBefore(Catalog catalog, Edition next) {
        Edition open = catalog.openDraft(next.folder());
        if (open != null) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT, "", open.tariffFile() + " is still a draft. Edit or discard it first.");
        }
    }

    static void requireUtility(Catalog catalog, String utility) {
        if (!catalog.utilities().contains(utility)) {
            throw Refusal.invalid(
                    "/utility",
                    "No leaf is held for " + Spelling.quote(utility) + ". Use " + Words.any(catalog.utilities()) + ".");
        }
    }

    private static Edition next(Catalog catalog, String utility, String serviceClass) {
        requireUtility(catalog, utility);
        Drafts.requireName(ServiceSchedule.key(serviceClass));
        return following(catalog, ServiceSchedule.folder(utility, serviceClass));
    }

    /** The revision after a folder's newest. */
    static Edition following(Catalog catalog, String folder) {
        int newest = catalog.editions().stream()
                .filter(edition -> edition.folder().equals(folder))
                .mapToInt(Edition::revision)
                .max()
                .orElse(0);
        return new Edition(folder, newest + 1, 1);
    }
}
