package org.leafbill.store;

import java.util.ArrayList;
import java.util.List;
import org.leafbill.billing.Calculator;
import org.leafbill.check.Clashes;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Refusal;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Shelf;

/** The folders and the database together at one moment, sound and free of clashes. */
record Snapshot(Shelf folder, Stored stored, Calculator calculator) {
    static Snapshot of(Shelf folder, Stored stored, Rulebooks rulebooks) {
        Faults faults = new Faults();
        stored.files().forEach((path, text) -> {
            String other = folder.get(path);
            if (!Shelf.holds(path)) {
                faults.add(Fault.in(path, 0, "The database has this file, which Leafbill did not put there."));
            } else if (other != null && !other.equals(text)) {
                faults.add(Fault.in(
                        path,
                        0,
                        "The folder and the database clash: each has this file, with different text. "
                                + "Take the folder's copy away, or make it the same."));
            }
        });
        if (faults.any()) {
            throw new Refusal(Refusal.Kind.CONFLICT, faults.list());
        }
        return new Snapshot(folder, stored, new Calculator(fit(folder.with(stored.files()), rulebooks), rulebooks));
    }

    /** The shelf's catalog with its live revisions compiled, or a refusal if it is unfit to bill from. */
    static Catalog fit(Shelf shelf, Rulebooks rulebooks) {
        Catalog catalog = new Catalog(shelf).requireSound();
        List<Fault> clashes = catalog.live().stream()
                .flatMap(revision -> Clashes.of(catalog, revision).stream())
                .toList();
        if (!clashes.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, clashes);
        }
        catalog.live().forEach(rulebooks::of);
        return catalog;
    }

    Catalog catalog() {
        return calculator.catalog();
    }

    /** A history that has lost its last records looks sound by itself, but not beside what was known before. */
    Snapshot after(Snapshot earlier) {
        List<Fault> lost = new ArrayList<>();
        for (Edition edition : earlier.catalog().editions()) {
            List<Event> now = catalog().history().of(edition.folder(), edition.revision());
            earlier.catalog().history().of(edition.folder(), edition.revision()).stream()
                    .filter(event -> !now.contains(event))
                    .forEach(event -> lost.add(Fault.in(
                            event.file(),
                            0,
                            "This record has been removed or replaced. Restore it, or restart if that was meant.")));
        }
        if (!lost.isEmpty()) {
            throw new Refusal(Refusal.Kind.RULES, lost.stream().distinct().toList());
        }
        return this;
    }
}
