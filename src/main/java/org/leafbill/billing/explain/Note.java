package org.leafbill.billing.explain;

import java.util.LinkedHashMap;
import java.util.Map;

/** What one verb did: a sentence, and the same figures as data. */
public final class Note {
    final String text;
    final Map<String, Object> inputs = new LinkedHashMap<>();
    final Map<String, Object> outputs = new LinkedHashMap<>();

    public Note(String text) {
        this.text = text;
    }

    public Note in(String name, Object value) {
        inputs.put(name, value);
        return this;
    }

    public Note out(String name, Object value) {
        outputs.put(name, value);
        return this;
    }
}
