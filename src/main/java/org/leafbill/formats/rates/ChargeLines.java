package org.leafbill.formats.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Documents;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Refusal;

/** Adds lines to a schedule's list of charges or a statement's of figures, leaving every other line and comment as it is. */
final class ChargeLines {
    private final List<String> lines;
    private final String name;
    private final Field root;
    private final Field list;
    private final List<Field> items;
    private final Map<String, Field> lastOfCode = new HashMap<>();
    private final Map<Integer, List<String>> after = new HashMap<>();

    ChargeLines(String text) {
        this(text, "charges");
    }

    ChargeLines(String text, String name) {
        this.name = name;
        lines = text.lines().toList();
        root = Field.root(Documents.read(text, Documents.Syntax.YAML), new Faults());
        list = (name.equals("charges") ? root.get("rates") : root).get(name);
        items = list.items(Limits.CHARGE_ENTRIES);
        items.forEach(item -> lastOfCode.put(String.valueOf(item.get("code").text()), item));
    }

    Field root() {
        return root;
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    /** The last entry that had this code before any was added. */
    @Nullable
    Field last(String code) {
        return lastOfCode.get(code);
    }

    /** Puts an entry after the others of its code, or else at the end. */
    void add(String code, Map<String, Object> entry) {
        int start = items.isEmpty()
                ? find("\\s*" + name + ":\\s*(#.*)?")
                : dash(lastOfCode.getOrDefault(code, items.get(items.size() - 1)));
        int indent = indent(lines.get(start));
        int end = start;
        for (int i = start + 1; i < lines.size(); i++) {
            if (!lines.get(i).matches("\\s*(#.*)?")) {
                if (indent(lines.get(i)) <= indent) {
                    break;
                }
                end = i;
            }
        }
        after.computeIfAbsent(end, unused -> new ArrayList<>())
                .add(" ".repeat(items.isEmpty() ? indent + 2 : indent) + "- " + Flow.of(entry));
    }

    String text() {
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(i -> Stream.concat(Stream.of(lines.get(i)), after.getOrDefault(i, List.of()).stream()))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private int dash(Field item) {
        for (int i = item.line() - 1; i >= list.line() - 1; i--) {
            if (lines.get(i).matches("\\s*-(\\s.*)?")) {
                return i;
            }
        }
        throw unusual();
    }

    private int find(String pattern) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).matches(pattern))
                .findFirst()
                .orElseThrow(this::unusual);
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }

    private Refusal unusual() {
        return Refusal.invalid(
                "", "Lines can be added only to a draft that has \"" + name + ":\" and then each entry after a dash.");
    }
}
