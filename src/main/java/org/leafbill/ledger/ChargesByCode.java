package org.leafbill.ledger;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Spelling;

/**
 * The form of {@code rates.charges} in which each charge is a field of its own: an object that gives each code its list of
 * entries. A patch in this form names only the charges that it changes.
 */
public final class ChargesByCode {
    static final String POINTER = "/rates/charges";

    private static final String CHARGES = "charges";
    private static final String RATES = "rates";

    private ChargesByCode() {}

    /** The patch between two terms. It lists the charges whole only if it must, as when their order changes. */
    public static Node.Fields patchBetween(Node.Fields before, Node.Fields after) {
        Node.Fields byCode = Patches.between(in(before), in(after));
        Node.Fields whole = Patches.between(before, after);
        return Patches.same(Patches.apply(before, byCode), Patches.apply(before, whole)) ? byCode : whole;
    }

    /** The terms with their charges in this form, if they list any. */
    static Node.Fields in(Node.Fields terms) {
        Node.Fields rates = Nodes.get(terms, RATES);
        Node.Fields byCode = Patches.byKey(rates.fields().get(CHARGES));
        return byCode == null ? terms : terms.with(RATES, rates.with(CHARGES, byCode));
    }

    /** A list in this form; anything else counts as an empty one. */
    static Node.Fields of(@Nullable Node list) {
        return Objects.requireNonNullElse(Patches.byKey(list), Node.Fields.empty());
    }

    static Node listed(Node.Fields byCode) {
        return Nodes.items(byCode.fields().values().stream()
                .map(Nodes::itemsOf)
                .flatMap(List::stream)
                .toList());
    }

    /** Finds the faults of a patch that uses this form. */
    static void check(Field patch) {
        Field charges = patch.at(POINTER);
        if (!(charges.node() instanceof Node.Fields byCode)) {
            return;
        }
        charges.object(byCode.fields().keySet().toArray(String[]::new));
        for (String code : byCode.fields().keySet()) {
            Field entries = charges.get(code);
            if (entries.present()
                    && !(entries.isList()
                            && entries.items(Limits.CHARGE_ENTRIES).stream()
                                    .allMatch(entry -> code.equals(
                                            Nodes.textOf(entry.get("code").node()))))) {
                entries.fault("Give a list of this charge's whole entries, each with the code " + Spelling.quote(code)
                        + ", or null to remove it.");
            }
        }
    }
}
