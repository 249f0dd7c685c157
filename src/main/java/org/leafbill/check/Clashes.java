package org.leafbill.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafbill.exact.Words;
import org.leafbill.input.Fault;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.GeneralRules;
import org.leafbill.tariff.History;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Publishable;

/** Finds revisions whose numbers and dates leave it unclear which is in force. */
public final class Clashes {
    private Clashes() {}

    /** The date on which it takes effect, or would. A mend that keeps its file's date keeps any postponement too. */
    public static LocalDate effective(Catalog catalog, Publishable held) {
        History.Standing standing = catalog.standing(held.edition());
        boolean keeps = standing != null
                && catalog.held(standing.last().edition())
                        .effective()
                        .equals(catalog.held(held.edition()).effective());
        return keeps && standing != null ? standing.last().effective() : held.effective();
    }

    /** How a draft or a live revision clashes with the live ones. */
    public static List<Fault> of(Catalog catalog, Publishable held) {
        Edition edition = held.edition();
        if (!(held instanceof LeafRevision revision)
                || !Set.of("draft", Event.PUBLISHED).contains(catalog.status(edition))) {
            return List.of();
        }
        LocalDate date = effective(catalog, held);
        List<Fault> faults = new ArrayList<>();
        if (revision.supersedes() != null && revision.supersedes() >= edition.revision()) {
            faults.add(at(catalog, edition, "supersedes", "A revision can supersede only one with a lower number."));
        }
        for (LeafRevision other : catalog.live()) {
            int order = Integer.compare(edition.revision(), other.id().revision());
            if (other.edition().folder().equals(edition.folder())) {
                if (order != 0 && order != Integer.signum(date.compareTo(other.effective()))) {
                    faults.add(at(
                            catalog,
                            edition,
                            "effective",
                            held.name() + " would take effect on " + date + ", and revision "
                                    + other.id().revision() + " does on " + other.effective()
                                    + ". A higher revision needs a later date."));
                }
            } else if (date.equals(other.effective())
                    && revision.options().stream()
                            .anyMatch(option -> other.serves(revision.id().utility(), option))) {
                faults.add(at(
                        catalog,
                        edition,
                        "effective",
                        held.name() + " and " + other.name() + " serve the same option from the same date, " + date
                                + ". One must start later."));
            }
        }
        return faults;
    }

    /** The options that a leaf says it is part of, and that no leaf is the main one of. */
    static List<Fault> ofOptions(Catalog catalog, LeafRevision revision) {
        Set<String> known = catalog.options(revision.id().utility());
        List<String> unknown = revision.support().partOf().stream()
                .filter(option -> !known.contains(option) && !option.equals(GeneralRules.NO_GENERATOR))
                .toList();
        return unknown.isEmpty()
                ? List.of()
                : List.of(at(
                        catalog,
                        revision.edition(),
                        "partOf",
                        "No leaf of this utility is the main one of "
                                + Words.any(
                                        unknown.stream().map(Spelling::quote).toList()) + "."
                                + Spelling.suggest(unknown.get(0), known)
                                + " For a new option, list it under options in one of its leaves."));
    }

    /** How a draft clashes with drafts of lower numbers. They do not stop each other from being published. */
    static List<Fault> amongDrafts(Catalog catalog, Publishable held) {
        return catalog.revisions().stream()
                .filter(other -> held.draft() && other.draft())
                .filter(other -> other.edition().folder().equals(held.edition().folder()))
                .filter(other -> other.id().revision() < held.edition().revision()
                        && !other.effective().isBefore(held.effective()))
                .map(other -> at(
                        catalog,
                        held.edition(),
                        "effective",
                        "The draft of revision " + other.id().revision() + " is effective " + other.effective()
                                + ". A higher revision needs a later date."))
                .toList();
    }

    /** A fault on the line of one of the file's own fields. */
    static Fault at(Catalog catalog, Edition edition, String field, String detail) {
        List<String> lines = Objects.requireNonNullElse(catalog.shelf().get(edition.tariffFile()), "")
                .lines()
                .toList();
        int line = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith(field + ":"))
                .findFirst()
                .orElse(-1);
        return Fault.in(edition.tariffFile(), line + 1, detail);
    }
}
