package org.leafbill.ledger;

import static org.leafbill.ledger.ChargesByCode.POINTER;
import static org.leafbill.ledger.ChargesByCode.charges;
import static org.leafbill.ledger.ChargesByCode.codes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafbill.input.Node;

/** Lets an editor that shows the whole list of charges change only what was edited in it. */
public final class ChargeEdits {
    private static final Pattern ENTRY = Pattern.compile(POINTER + "/(\\d{1,9})(.*)");

    private ChargeEdits() {}

    /** The patch between two terms. If both list charges, it names only those that differ. */
    public static Node.Fields patchByCode(Node.Fields before, Node.Fields after) {
        return order(before).isEmpty()
                ? Patches.between(before, after)
                : Patches.between(ChargesByCode.in(before), ChargesByCode.in(after));
    }

    /** Whether an edit starts a new list, or reorders one, as matters where taxes compound. A patch by code can do neither. */
    public static boolean needsWholeList(Node.Fields shown, Node.Fields typed) {
        return order(shown).isEmpty()
                || !order(Patches.apply(shown, patchByCode(shown, typed))).equals(order(typed));
    }

    /** As {@link Patches#merged}, and changes to different fields of a charge that has one entry both hold. */
    public static Node.Fields merged(Node.Fields base, Node.Fields mine, Node.Fields other) {
        Node.Fields all = Patches.merged(base, mine, other);
        List<Node.Fields> sides = Stream.of(base, mine, other)
                .map(terms -> ChargesByCode.of(charges(terms)))
                .toList();
        Node.Fields whole = ChargesByCode.of(charges(all));
        Map<String, Node> byField = new LinkedHashMap<>(whole.fields());
        byField.replaceAll((code, entries) -> {
            List<Node.Fields> lone = sides.stream()
                    .map(side -> Nodes.itemsOf(side.fields().get(code)))
                    .filter(own -> own.size() == 1)
                    .map(own -> Nodes.fields(own.get(0)))
                    .toList();
            return lone.size() < sides.size()
                    ? entries
                    : Nodes.items(List.of(Patches.merged(lone.get(0), lone.get(1), lone.get(2))));
        });
        Node.Fields finer = new Node.Fields(byField, List.of(), 0);
        return Patches.same(whole, finer) ? all : ChargesByCode.withCharges(all, ChargesByCode.listed(finer));
    }

    /** Turns a pointer into the charges, as a patch of {@code before} leaves them, into that of the entry as it was typed. */
    public static String asTyped(String pointer, Node.Fields before, Node.Fields patch, Node.Fields typed) {
        Matcher entry = ENTRY.matcher(pointer);
        List<String> patched = codes(charges(Patches.apply(before, patch)));
        int place = entry.matches() ? Integer.parseInt(entry.group(1)) : patched.size();
        if (place >= patched.size()) {
            return pointer;
        }
        String code = patched.get(place);
        List<String> rows = codes(charges(typed));
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).equals(code))
                .skip(Collections.frequency(patched.subList(0, place), code))
                .mapToObj(row -> POINTER + "/" + row + entry.group(2))
                .findFirst()
                .orElse(POINTER);
    }

    private static List<String> order(Node.Fields terms) {
        return codes(charges(terms)).stream().distinct().toList();
    }
}
