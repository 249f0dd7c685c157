package org.leafbill.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;

/**
 * Makes edits in which each charge is a field of its own. A patch replaces a list whole, so later terms that list the
 * charges would end a change to any of them, or keep one that is withdrawn. Each such list is therefore patched too.
 */
final class ChargeEdits {
    /** The field of a rebill that asks for this. */
    static final String FIELD = "byCharge";

    private final Settlement settlement;
    private final Directory directory;
    private final Amender amender;

    ChargeEdits(Settlement settlement, Amender amender) {
        this.settlement = settlement;
        this.directory = settlement.directory;
        this.amender = amender;
    }

    /** Makes the edit, and gives the day from which it applies. */
    LocalDate amend(String id, TermsEdit edit, Node body) {
        directory.lock(id);
        TermsHistory before = directory.terms(id);
        LocalDate from = amender.amend(id, edit, body);

        Field given = Field.root(body, new Faults());
        LocalDate movedTo = edit == TermsEdit.MOVE ? given.get("from").date() : null;
        if (from.equals(movedTo)) {
            setCharges(id, from, withMoved(before, given, charges(before, from)));
        }
        LocalDate last = from;
        for (LocalDate day : before.datesOfBoth(directory.terms(id)).tailSet(from, false)) {
            Node.Fields wanted =
                    Patches.merged(charges(before, last), charges(before, day), charges(directory.terms(id), last));
            setCharges(id, day, day.equals(movedTo) ? withMoved(before, given, wanted) : wanted);
            last = day;
        }
        settlement.warnings.removeIf(warning -> warning.code().equals(Ledger.ENDED_LATER));
        if (edit == TermsEdit.PATCH) {
            settlement.warnings.addAll(Reversions.ended(before, directory.terms(id), from, "/rates/charges"));
        }
        return from;
    }

    private void setCharges(String id, LocalDate day, Node.Fields wanted) {
        Node.Fields held = charges(directory.terms(id), day);
        if (!wanted.fields().isEmpty() && !held.fields().isEmpty() && !Patches.same(wanted, held)) {
            amender.amend(
                    id,
                    TermsEdit.PATCH,
                    Node.Fields.empty().with("from", Nodes.text(day)).with("rates", wanted));
        }
    }

    /** A moved change lists all the charges of its old day. This takes only those that it changed. */
    private static Node.Fields withMoved(TermsHistory before, Field move, Node.Fields others) {
        Integer number = move.get("change").whole(1, Integer.MAX_VALUE);
        return before.recorded().stream()
                .filter(terms -> Objects.equals(number, terms.number())
                        && Nodes.get(Objects.requireNonNullElse(terms.patch(), terms.document()), "rates")
                                .fields()
                                .containsKey("charges"))
                .flatMap(terms -> Stream.ofNullable(terms.from()))
                .findFirst()
                .map(day -> Patches.merged(charges(before, day.minusDays(1)), charges(before, day), others))
                .orElse(others);
    }

    private static Node.Fields charges(TermsHistory terms, LocalDate day) {
        return Nodes.only(Nodes.get(terms.on(day), "rates"), List.of("charges"));
    }
}
