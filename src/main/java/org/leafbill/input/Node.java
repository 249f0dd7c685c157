package org.leafbill.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Series;

/** A JSON or YAML value as it was written. Numbers keep their text, so nothing passes through binary floating point. */
public sealed interface Node {
    /** The line on which the value starts, or 0 if it was not read from text. */
    int line();

    /** A single value; {@code text} is null for an explicit null. */
    record Scalar(@Nullable String text, boolean quoted, int line) implements Node {}

    /** A list. */
    record Items(List<Node> items, int line) implements Node {}

    /** A list of readings or prices, packed; {@code unreadable} holds the items that were not usable numbers. */
    record Numbers(Series series, Map<Integer, Node> unreadable, int line) implements Node {}

    /** An object; {@code repeated} names the fields that were written more than once. */
    record Fields(Map<String, Node> fields, List<String> repeated, int line) implements Node {
        public static Fields empty() {
            return new Fields(Map.of(), List.of(), 0);
        }

        /** A copy with one field set, or removed if {@code value} is null. */
        public Fields with(String name, @Nullable Node value) {
            Map<String, Node> copy = new LinkedHashMap<>(fields);
            if (value == null) {
                copy.remove(name);
            } else {
                copy.put(name, value);
            }
            return new Fields(copy, repeated, line);
        }
    }
}
