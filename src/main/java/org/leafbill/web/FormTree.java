package org.leafbill.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Documents;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/**
 * Builds a request from form fields that are named by pointer, such as {@code /account/id}, and leads each fault back to
 * its field. Blank fields are left out, and so is whatever holds nothing else.
 *
 * <p>A number in a name starts an item of a list. So does {@code code=supply}, whose item also gets that field. A name
 * that ends in {@code *} has an object as its value, whose fields go in its place.
 */
final class FormTree {
    private final Branch root = new Branch();
    private final Map<String, String> names = new HashMap<>();

    private static final class Branch {
        private final Map<String, Branch> below = new LinkedHashMap<>();
        private @Nullable Node value;
    }

    void add(String name, String text) {
        if (text.isBlank()) {
            return;
        }
        String[] keys = name.substring(1).split("/", -1);
        if (keys.length > Limits.NESTING) {
            throw Refusal.tooLarge("", "levels in a field's name", Limits.NESTING);
        }
        Branch branch = root;
        for (String key : keys) {
            branch = branch.below.computeIfAbsent(key, absent -> new Branch());
        }
        branch.value = value(name, text.strip());
    }

    /** The fields, laid over a document that they add to. */
    Node over(Node document) {
        return root.below.isEmpty() ? document : build(root, document, "", "");
    }

    /** The name of the field, or of the group of fields, that gave what a pointer leads to. */
    String nameOf(String pointer) {
        for (int end = pointer.length(); end > 0; end = pointer.lastIndexOf('/', end - 1)) {
            String name = names.get(pointer.substring(0, end));
            if (name != null) {
                return name + pointer.substring(end);
            }
        }
        return pointer;
    }

    /** Readings may be typed by time period, in braces. */
    private static Node value(String name, String text) {
        if (!text.startsWith("{") || !name.matches(".*(/\\*|Kwh|Kw)")) {
            return new Node.Scalar(text, true, 0);
        }
        try {
            return Documents.read(text, Documents.Syntax.YAML);
        } catch (Refusal unreadable) {
            throw Refusal.invalid(name, "Write a figure for each time period like {day: 1500, night: 300}.");
        }
    }

    private Node build(Branch branch, @Nullable Node under, String pointer, String name) {
        names.put(pointer, name);
        if (branch.value != null) {
            return branch.value;
        }
        if (branch.below.keySet().stream().allMatch(key -> key.matches("[0-9]+|\\w+=.+"))) {
            List<Node> items = new ArrayList<>();
            branch.below.forEach((key, item) -> {
                String[] preset = key.split("=", 2);
                Node start = preset.length < 2
                        ? null
                        : Node.Fields.empty().with(preset[0], new Node.Scalar(preset[1], true, 0));
                items.add(build(item, start, pointer + "/" + items.size(), name + "/" + key));
            });
            return new Node.Items(items, 0);
        }
        if (under != null && !(under instanceof Node.Fields)) {
            return under;
        }
        Node.Fields object = under == null ? Node.Fields.empty() : (Node.Fields) under;
        for (Map.Entry<String, Branch> each : branch.below.entrySet()) {
            String key = each.getKey();
            if (key.equals("*") && each.getValue().value instanceof Node.Fields several) {
                for (Map.Entry<String, Node> field : several.fields().entrySet()) {
                    names.put(pointer + "/" + field.getKey(), name + "/*");
                    object = object.with(field.getKey(), field.getValue());
                }
            } else {
                object = object.with(
                        key, build(each.getValue(), object.fields().get(key), pointer + "/" + key, name + "/" + key));
            }
        }
        return object;
    }
}
