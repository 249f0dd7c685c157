package org.leafbill.ledger;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Spelling;

/**
 * The form of {@code rates.charges} in which each charge is a field of its own: an object that gives each code its list of
 * entries. A patch in this form names only the charges that it changes.
 */
final class ChargesByCode {
    static final String POINTER = "/rates/charges";

    private static final String RATES = "rates";
    private static final String CHARGES = "charges";

    private ChargesByCode() {}

    /** The terms with their charges in this form, if they list any. */
    static Node.Fields in(Node.Fields terms) {
        Node.Fields byCode = Patches.byKey(charges(terms));
        return byCode == null ? terms : withCharges(terms, byCode);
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

    static @Nullable Node charges(Node.Fields terms) {
        return Nodes.get(terms, RATES).fields().get(CHARGES);
    }

    static Node.Fields withCharges(Node.Fields terms, Node charges) {
        return terms.with(RATES, Nodes.get(terms, RATES).with(CHARGES, charges));
    }

    /** The code of each entry of a list. */
    static List<String> codes(@Nullable Node list) {
        return Nodes.itemsOf(list).stream()
                .map(entry -> Nodes.textOf(Nodes.fields(entry).fields().get("code")))
                .toList();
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
            List<String> given = codes(entries.node());
            if (entries.present() && (given.isEmpty() || !given.stream().allMatch(code::equals))) {
                entries.fault("Give a list of this charge's whole entries, each with the code " + Spelling.quote(code)
                        + ", or null to remove it.");
            }
        }
    }
}
