package org.leafbill.ledger;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Decimals;
import org.leafbill.input.Json;
import org.leafbill.input.Node;

/**
 * Compares and merges terms. A patch is a JSON merge patch (RFC 7386): null removes a field, and a list is replaced. It may
 * also give {@link ChargesByCode}.
 */
public final class Patches {
    private static final Node NULL = new Node.Scalar(null, false, 0);

    private Patches() {}

    /** The patch that takes one document to the other. */
    public static Node.Fields between(Node.Fields before, Node.Fields after) {
        Map<String, Node> patch = new LinkedHashMap<>();
        for (String name : namesOf(after, before)) {
            Node was = before.fields().get(name);
            Node now = after.fields().get(name);
            if (!same(was, now)) {
                patch.put(
                        name,
                        was instanceof Node.Fields old && now instanceof Node.Fields next
                                ? between(old, next)
                                : Objects.requireNonNullElse(now, NULL));
            } else if (now instanceof Node.Fields next && !next.repeated().isEmpty()) {
                patch.put(name, new Node.Fields(Map.of(), next.repeated(), next.line()));
            }
        }
        return new Node.Fields(patch, after.repeated(), after.line());
    }

    /** {@code mine} and {@code other} both came from {@code base}. This has the changes of both, and mine where they clash. */
    static Node.Fields merged(Node.Fields base, Node.Fields mine, Node.Fields other) {
        return carry(base, other, mine, Node.Fields.empty());
    }

    /** Whether two values are equal, whatever the order of their fields or the spelling of their numbers. */
    static boolean same(@Nullable Node a, @Nullable Node b) {
        if (a == null || b == null) {
            return (a == null || Nodes.isNull(a)) && (b == null || Nodes.isNull(b));
        }
        if (a instanceof Node.Fields x && b instanceof Node.Fields y) {
            return namesOf(x, y).stream()
                    .allMatch(name -> same(x.fields().get(name), y.fields().get(name)));
        }
        if (a instanceof Node.Items x && b instanceof Node.Items y) {
            return x.items().size() == y.items().size()
                    && IntStream.range(0, x.items().size())
                            .allMatch(i -> same(x.items().get(i), y.items().get(i)));
        }
        if (a instanceof Node.Scalar x && b instanceof Node.Scalar y) {
            return Objects.equals(x.text(), y.text()) || sameFraction(Nodes.textOf(x), Nodes.textOf(y));
        }
        return a instanceof Node.Numbers && Json.write(a).equals(Json.write(b));
    }

    static Node.Fields apply(Node.Fields target, Node.Fields patch) {
        return merge(target, patch, false, "");
    }

    /** Every field that either names, null or not. */
    static Node.Fields union(Node.Fields first, Node.Fields second) {
        return merge(first, second, true, "");
    }

    /**
     * Carries the change from {@code base} to {@code ours} into {@code theirs}, which also came from {@code base}. Theirs
     * keeps whatever it changed itself, and whatever {@code named} names.
     */
    static Node.Fields carry(Node.Fields base, Node.Fields ours, Node.Fields theirs, Node.Fields named) {
        Map<String, Node> result = new LinkedHashMap<>();
        for (String name : namesOf(theirs, ours)) {
            Node value = carried(
                    base.fields().get(name),
                    ours.fields().get(name),
                    theirs.fields().get(name),
                    named.fields().get(name));
            if (value != null) {
                result.put(name, value);
            }
        }
        return new Node.Fields(result, List.of(), 0);
    }

    /** A pointer to each value that a patch sets or removes. */
    static List<String> pointers(Node.Fields patch) {
        List<String> pointers = new ArrayList<>();
        patch.fields().forEach((name, value) -> {
            String own = "/" + name.replace("~", "~0").replace("/", "~1");
            if (value instanceof Node.Fields inner) {
                pointers(inner).forEach(rest -> pointers.add(own + rest));
            } else {
                pointers.add(own);
            }
        });
        return pointers;
    }

    private static @Nullable Node carried(
            @Nullable Node base, @Nullable Node ours, @Nullable Node theirs, @Nullable Node named) {
        if (same(base, ours)) {
            return theirs;
        }
        if (ours instanceof Node.Fields own
                && theirs instanceof Node.Fields other
                && (named == null || named instanceof Node.Fields)) {
            return carry(Nodes.fields(base), own, other, Nodes.fields(named));
        }
        if (named instanceof Node.Fields codes && theirs instanceof Node.Items) {
            return ChargesByCode.listed(
                    carry(ChargesByCode.of(base), ChargesByCode.of(ours), ChargesByCode.of(theirs), codes));
        }
        if (named != null) {
            return theirs;
        }
        if (same(base, theirs)) {
            return ours;
        }
        Node.Fields was = byKey(base);
        Node.Fields own = byKey(ours);
        Node.Fields other = byKey(theirs);
        if (was == null || own == null || other == null) {
            return theirs;
        }
        List<Node> items = new ArrayList<>();
        for (String key : namesOf(other, own)) {
            Node kept = other.fields().get(key);
            items.addAll(Nodes.itemsOf(
                    same(was.fields().get(key), kept) ? own.fields().get(key) : kept));
        }
        return Nodes.items(items);
    }

    /** Charges by their code, or satellites by their id, so that each can change apart; null for any other value. */
    static Node.@Nullable Fields byKey(@Nullable Node list) {
        if (!(list instanceof Node.Items items)) {
            return null;
        }
        Map<String, List<Node>> groups = new LinkedHashMap<>();
        for (Node item : items.items()) {
            Node.Fields fields = Nodes.fields(item);
            groups.computeIfAbsent(
                            Nodes.textOf(fields.fields().get("code")) + Nodes.id(fields), key -> new ArrayList<>())
                    .add(item);
        }
        Map<String, Node> keyed = new LinkedHashMap<>();
        groups.forEach((key, group) -> keyed.put(key, Nodes.items(group)));
        return keyed.containsKey("") ? null : new Node.Fields(keyed, List.of(), 0);
    }

    private static Node.Fields merge(Node.Fields target, Node.Fields patch, boolean keepNulls, String pointer) {
        Map<String, Node> result = new LinkedHashMap<>(target.fields());
        patch.fields().forEach((name, value) -> {
            if (value instanceof Node.Fields inner) {
                Node held = target.fields().get(name);
                String own = pointer + "/" + name;
                // A union of two patches by code is one too, but a list names every charge.
                boolean listed = own.equals(ChargesByCode.POINTER) && (!keepNulls || held instanceof Node.Items);
                result.put(
                        name,
                        listed
                                ? ChargesByCode.listed(apply(ChargesByCode.of(held), inner))
                                : merge(Nodes.fields(held), inner, keepNulls, own));
            } else if (Nodes.isNull(value) && !keepNulls) {
                result.remove(name);
            } else {
                result.put(name, value);
            }
        });
        return new Node.Fields(result, patch.repeated(), patch.line());
    }

    /** Whole numbers may be ids, in which leading zeros count. */
    private static boolean sameFraction(String a, String b) {
        BigDecimal x = a.contains(".") || b.contains(".") ? Decimals.parse(a) : null;
        BigDecimal y = x == null ? null : Decimals.parse(b);
        return x != null && y != null && x.compareTo(y) == 0;
    }

    private static Set<String> namesOf(Node.Fields first, Node.Fields second) {
        Set<String> names = new LinkedHashSet<>(first.fields().keySet());
        names.addAll(second.fields().keySet());
        return names;
    }
}
