package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Refusal;

/** The leaf revisions and readings on a shelf, and which revision is in force on a date. */
public final class Catalog {
    private final Shelf shelf;
    private final List<LeafRevision> revisions = new ArrayList<>();
    private final Map<String, Interpretation> interpretations;
    private final Faults faults = new Faults();

    /** Reads the shelf. What cannot be read is left out and listed in {@link #faults}. */
    public Catalog(Shelf shelf) {
        this.shelf = shelf;
        String text = shelf.get(Interpretation.FILE);
        if (text == null) {
            faults.add(Fault.in(Interpretation.FILE, 0, "This file is missing."));
        }
        interpretations = Objects.requireNonNullElse(
                text == null ? null : TariffFiles.read(Interpretation.FILE, text, faults, Interpretation::readAll),
                Map.of());
        Map<String, String> defaults = new TreeMap<>();
        interpretations.values().stream()
                .filter(Interpretation::switchable)
                .forEach(reading -> defaults.put(reading.id(), reading.defaultChoice()));
        shelf.under("tariffs/").forEach((path, content) -> {
            Edition edition = Edition.ofFile(path);
            LeafRevision revision = edition == null
                    ? null
                    : TariffFiles.read(
                            path, content, faults, root -> RevisionReader.read(root, edition, shelf, defaults));
            if (revision != null) {
                revisions.add(revision);
            }
        });
        revisions.sort(Comparator.comparing(LeafRevision::edition));
    }

    public Shelf shelf() {
        return shelf;
    }

    public List<Fault> faults() {
        return faults.list();
    }

    /** This catalog, unless something in it could not be read. */
    public Catalog requireSound() {
        if (faults.any()) {
            throw new Refusal(Refusal.Kind.RULES, faults.list());
        }
        return this;
    }

    /** One revision of a leaf, or with null its newest. */
    public LeafRevision find(String utility, String leaf, @Nullable Integer number) {
        return revisions.stream()
                .filter(held -> held.id().utility().equals(utility)
                        && held.id().number().equals(leaf))
                .filter(held -> number == null || held.id().revision() == number)
                .max(Comparator.comparing(LeafRevision::edition))
                .orElseThrow(() -> Refusal.of(
                        Refusal.Kind.NOT_FOUND,
                        "",
                        "That revision is not held. Those held are "
                                + Words.all(revisions.stream()
                                        .map(held -> held.id().toString())
                                        .toList()) + "."));
    }

    public List<LeafRevision> revisions() {
        return revisions;
    }

    public Map<String, Interpretation> interpretations() {
        return interpretations;
    }

    public SortedSet<String> utilities() {
        SortedSet<String> utilities = new TreeSet<>();
        revisions.forEach(revision -> utilities.add(revision.id().utility()));
        return utilities;
    }

    public SortedSet<String> options(String utility) {
        SortedSet<String> options = new TreeSet<>();
        revisions.stream()
                .filter(revision -> revision.id().utility().equals(utility))
                .forEach(revision -> options.addAll(revision.options()));
        return options;
    }

    /** Each leaf's revision in force on the date. */
    public List<LeafRevision> inForce(LocalDate date) {
        Map<String, LeafRevision> byLeaf = new HashMap<>();
        for (LeafRevision revision : revisions) {
            if (!revision.id().effective().isAfter(date)) {
                byLeaf.put(revision.edition().folder(), revision);
            }
        }
        return byLeaf.values().stream()
                .sorted(Comparator.comparing(LeafRevision::edition))
                .toList();
    }

    public @Nullable LeafRevision inForce(String utility, String option, LocalDate date) {
        return inForce(date).stream()
                .filter(revision -> revision.id().utility().equals(utility)
                        && revision.options().contains(option))
                .max(Comparator.comparing(revision -> revision.id().effective()))
                .orElse(null);
    }
}
