package org.leafbill.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.Warning;
import org.leafbill.exact.Words;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;

/** Says where a change of terms does less than its writer may think. */
final class Reversions {
    private Reversions() {}

    static List<Warning> of(TermsHistory before, TermsHistory after, Amendment change) {
        LocalDate from = change.from();
        List<Warning> warnings = ended(before, after, from);
        LocalDate closedOn = after.closedOn(from);
        if (closedOn != null && change.form().isWhole() && Nodes.ofAccount(change.document(), "closedOn") == null) {
            warnings.add(new Warning(
                    "closure-holds",
                    "The account still closes on " + closedOn + ". To lift that, give closedOn as null."));
        }
        return warnings;
    }

    /** Where later terms end a change. Each charge counts as a field. */
    private static List<Warning> ended(TermsHistory before, TermsHistory after, LocalDate from) {
        List<Warning> warnings = new ArrayList<>();
        Node.Fields changed = ChargesByCode.in(after.on(from));
        List<String> lasting = Patches.pointers(Patches.between(ChargesByCode.in(before.on(from)), changed));
        lasting.remove("/account/closedOn");
        for (LocalDate day : after.dates().tailSet(from, false)) {
            Node.Fields later = ChargesByCode.in(after.on(day));
            List<String> ended = lasting.stream()
                    .filter(pointer -> !Patches.same(at(changed, pointer), at(later, pointer)))
                    .toList();
            lasting.removeAll(ended);
            if (!ended.isEmpty()) {
                warnings.add(new Warning(
                        Ledger.ENDED_LATER,
                        "The terms from " + day + " (change "
                                + after.shownOn(day).number() + ") end this change to "
                                + Words.all(ended.stream()
                                        .map(pointer -> pointer.substring(1)
                                                .replace('/', '.')
                                                .replace("~1", "/")
                                                .replace("~0", "~"))
                                        .toList())
                                + ". If it should run on, change those terms too."));
            }
        }
        return warnings;
    }

    private static @Nullable Node at(Node.Fields terms, String pointer) {
        return Field.root(terms, new Faults()).at(pointer).node();
    }
}
