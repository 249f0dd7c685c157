package org.leafbill.ledger;

import java.util.ArrayList;
import java.util.List;
import org.leafbill.input.Fault;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/** Edits to the terms of one account or several, which are recorded together or not at all. */
final class Edits {
    final Settlement settlement;
    final Directory directory;
    private final Amender amender;
    private final List<Made> made = new ArrayList<>();

    private record Made(String id, TermsEdit edit, Node.Fields body) {}

    Edits(Settlement settlement) {
        this.settlement = settlement;
        this.directory = settlement.directory;
        this.amender = new Amender(settlement);
    }

    void make(String id, TermsEdit edit, Node body) {
        made.add(new Made(id, edit, Nodes.fields(body)));
        amender.amend(id, edit, body);
    }

    /** Keeps the edits, unless they would change a bill's money. The refusal of a single edit offers its rebill. */
    void settle() {
        try {
            settlement.settle(issued -> {});
        } catch (Refusal refusal) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    refusal.faults().stream()
                            .map(fault -> new Fault("/from", fault.detail() + " Void or rebill that bill first."))
                            .toList());
        }
        List<Fault> forbidden = settlement.forbidden(
                "/from",
                "This reaches back to",
                made.size() == 1 ? "Make the change in a rebill." : "Give a later date, or void that bill first.");
        if (forbidden.isEmpty()) {
            settlement.keep();
            return;
        }
        if (made.size() > 1) {
            throw new Refusal(Refusal.Kind.CONFLICT, forbidden);
        }
        Made only = made.get(0);
        boolean undated = only.edit != TermsEdit.WITHDRAWAL
                && Nodes.textOf(only.body.fields().get("from")).isEmpty();
        Node.Fields rebill = Node.Fields.empty()
                .with(only.edit.rebillField, undated ? only.body.with("from", Nodes.text(Amender.NEXT)) : only.body);
        throw Rebiller.offering(settlement, only.id, rebill, "The terms changed after billing.", forbidden);
    }
}
