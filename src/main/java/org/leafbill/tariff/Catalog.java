package org.leafbill.tariff;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;

/** What is on a shelf as it was known at one moment, and which revision is in force on a date. */
public final class Catalog {
    private final Holdings holdings;
    private final Instant knownBefore;
    private final List<LeafRevision> revisions = new ArrayList<>();
    private final List<LeafRevision> live;
    private final List<ServiceSchedule> schedules = new ArrayList<>();
    private final List<FiledStatement> statements = new ArrayList<>();
    private final Options sets = new Options(this);
    private final SortedMap<String, SortedSet<String>> options = new TreeMap<>();

    /** Reads the shelf. What cannot be read is left out and listed in {@link #faults}. */
    public Catalog(Shelf shelf) {
        this(new Holdings(shelf), Instant.MAX);
    }

    private Catalog(Holdings holdings, Instant knownBefore) {
        this.holdings = holdings;
        this.knownBefore = knownBefore;
        for (Publishable held : holdings.read.values()) {
            if (held instanceof LeafRevision revision) {
                History.Standing standing = standing(held.edition());
                boolean current = standing != null && standing.last().edition().equals(held.edition());
                revisions.add(
                        current && standing != null
                                ? revision.effectiveOn(standing.last().effective())
                                : revision);
                options.computeIfAbsent(revision.id().utility(), utility -> new TreeSet<>())
                        .addAll(revision.options());
            } else if (held instanceof ServiceSchedule schedule) {
                schedules.add(schedule);
            } else if (held instanceof FiledStatement statement) {
                statements.add(statement);
            }
        }
        live = revisions.stream()
                .filter(held -> status(held.edition()).equals(Event.PUBLISHED))
                .toList();
    }

    /** The same shelf, leaving out whatever was recorded at or after a moment. */
    public Catalog asKnownBefore(Instant moment) {
        return new Catalog(holdings, moment);
    }

    public Shelf shelf() {
        return holdings.shelf;
    }

    public History history() {
        return holdings.history;
    }

    public Map<String, Interpretation> interpretations() {
        return holdings.interpretations;
    }

    /** The faults that make the shelf unfit to bill from, tampering among them. */
    public List<Fault> faults() {
        return holdings.grave.list();
    }

    /** Why a draft could not be read, if it could not. */
    public List<Fault> faults(Edition draft) {
        return holdings.ofDrafts.getOrDefault(draft, List.of());
    }

    /** This catalog, unless it is unfit to bill from. A broken draft does not make it so. */
    public Catalog requireSound() {
        if (holdings.grave.any()) {
            throw new Refusal(Refusal.Kind.RULES, faults());
        }
        return this;
    }

    /** Every edition that has a file, broken drafts included. */
    public SortedSet<Edition> editions() {
        return holdings.editions;
    }

    /** Every leaf revision that could be read: drafts and earlier encodings too. */
    public List<LeafRevision> revisions() {
        return revisions;
    }

    /** The current encoding of each revision that is published, and neither suspended nor cancelled. */
    public List<LeafRevision> live() {
        return live;
    }

    public boolean isDraft(Edition edition) {
        return holdings.ofDrafts.containsKey(edition);
    }

    public History.@Nullable Standing standing(Edition edition) {
        return history().standing(edition.folder(), edition.revision(), knownBefore);
    }

    /** {@code draft}, {@code published}, {@code suspended}, {@code cancelled}, or {@code mended} by a later encoding. */
    public String status(Edition edition) {
        History.Standing standing = standing(edition);
        if (standing == null || isDraft(edition) || standing.last().encoding() < edition.encoding()) {
            return "draft";
        }
        return standing.last().encoding() > edition.encoding() ? "mended" : standing.status();
    }

    /** An edition's content, or a refusal with the reasons why it could not be read. */
    public Publishable held(Edition edition) {
        Publishable held = holdings.read.get(edition);
        if (held == null) {
            throw new Refusal(Refusal.Kind.RULES, isDraft(edition) ? faults(edition) : faults());
        }
        return held;
    }

    /** The folder of a leaf, or null if none of its revisions is held. */
    public @Nullable String folder(String utility, String leaf) {
        return editions().stream()
                .map(Edition::folder)
                .filter(folder -> folder.startsWith(utility + "/") && folder.endsWith("/leaf-" + leaf))
                .findFirst()
                .orElse(null);
    }

    /** An edition of a leaf. Left open, the revision and the encoding are each the newest, even if a draft. */
    public Edition edition(String utility, String leaf, @Nullable Integer revision, @Nullable Integer encoding) {
        String folder = folder(utility, leaf);
        if (folder == null) {
            throw notHeld("No such leaf is held. Those held are "
                    + Words.all(revisions.stream()
                            .map(held -> held.id().utility() + " " + held.id().number())
                            .distinct()
                            .toList())
                    + ".");
        }
        return edition(folder, revision, encoding);
    }

    /** The same, for whatever is kept in a folder. */
    public Edition edition(String folder, @Nullable Integer revision, @Nullable Integer encoding) {
        List<Edition> all =
                editions().stream().filter(held -> held.folder().equals(folder)).toList();
        return all.stream()
                .filter(held -> revision == null || held.revision() == revision)
                .filter(held -> encoding == null || held.encoding() == encoding)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> notHeld("That revision is not held. " + Spelling.printable(folder) + " has "
                        + (all.isEmpty()
                                ? "none"
                                : Words.all(all.stream().map(Edition::name).toList())) + "."));
    }

    public LeafRevision revision(Edition edition) {
        Publishable held = held(edition);
        return revisions.stream()
                .filter(revision -> revision.edition().equals(edition))
                .findFirst()
                .orElseThrow(() -> notHeld(held.name() + " is not a leaf revision."));
    }

    /**
     * A revision of a leaf in its current encoding, which for one that is not yet published is its draft. Left open,
     * the revision is the newest that is published, if any is.
     */
    public LeafRevision find(String utility, String leaf, @Nullable Integer number) {
        Edition newest = edition(utility, leaf, number, null);
        return revision(editions().stream()
                .filter(held ->
                        held.folder().equals(newest.folder()) && !status(held).equals("draft"))
                .filter(held -> number == null || held.revision() == number)
                .max(Comparator.naturalOrder())
                .orElse(newest));
    }

    /** Every rate schedule that could be read: drafts and earlier revisions too. */
    public List<ServiceSchedule> schedules() {
        return schedules;
    }

    /** One revision of a service class's rates or, left open, the newest that is published. */
    public @Nullable ServiceSchedule schedule(String utility, String serviceClass, @Nullable Integer revision) {
        return newest(schedules, ServiceSchedule.folder(utility, serviceClass), revision);
    }

    /** Every statement that could be read: drafts and earlier revisions too. */
    public List<FiledStatement> statements() {
        return statements;
    }

    /** One revision of a statement or, left open, the newest that is published. */
    public @Nullable FiledStatement statement(String utility, String name, @Nullable Integer revision) {
        return newest(statements, FiledStatement.folder(utility, name), revision);
    }

    private <T extends Publishable> @Nullable T newest(List<T> held, String folder, @Nullable Integer revision) {
        for (int i = held.size() - 1; i >= 0; i--) {
            Edition edition = held.get(i).edition();
            if (edition.folder().equals(folder)
                    && (revision == null ? status(edition).equals(Event.PUBLISHED) : edition.revision() == revision)) {
                return held.get(i);
            }
        }
        return null;
    }

    /** Which leaves make up each option. */
    public Options sets() {
        return sets;
    }

    public Set<String> utilities() {
        return options.keySet();
    }

    public Set<String> options(String utility) {
        return options.containsKey(utility) ? options.get(utility) : Set.of();
    }

    /** Each leaf's revision in force on the date. */
    public List<LeafRevision> inForce(LocalDate date) {
        List<LeafRevision> inForce = new ArrayList<>();
        for (LeafRevision revision : live) {
            if (!revision.effective().isAfter(date)) {
                int last = inForce.size() - 1;
                if (last >= 0
                        && inForce.get(last)
                                .edition()
                                .folder()
                                .equals(revision.edition().folder())) {
                    inForce.remove(last);
                }
                inForce.add(revision);
            }
        }
        return inForce;
    }

    /** Of the leaves in force that serve the option, the one that took effect last. */
    public @Nullable LeafRevision inForce(String utility, String option, LocalDate date) {
        LeafRevision found = null;
        for (LeafRevision revision : inForce(date)) {
            if (revision.serves(utility, option)
                    && (found == null || revision.effective().isAfter(found.effective()))) {
                found = revision;
            }
        }
        return found;
    }

    private static Refusal notHeld(String detail) {
        return Refusal.of(Refusal.Kind.NOT_FOUND, "", detail);
    }
}
