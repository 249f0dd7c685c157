package org.leafbill.billing.explain;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.Provision;

/** One firing of one rule. Its sentence is put into words only when it is first read. */
@JsonPropertyOrder({"step", "rule", "leaf", "revision", "clause", "text", "inputs", "outputs"})
public final class Step {
    private final int number;
    private final String rule;
    private final LeafId leaf;
    private final Provision provision;
    private final List<Supplier<Note>> notes = new ArrayList<>(1);
    private volatile @Nullable Note rendered;

    Step(int number, String rule, LeafId leaf, Provision provision) {
        this.number = number;
        this.rule = rule;
        this.leaf = leaf;
        this.provision = provision;
    }

    void add(Supplier<Note> note) {
        notes.add(note);
    }

    /** Its place in the explanation, from 1. */
    @JsonProperty
    public int step() {
        return number;
    }

    @JsonProperty
    public String rule() {
        return rule;
    }

    @JsonProperty
    public String leaf() {
        return leaf.number();
    }

    @JsonProperty
    public int revision() {
        return leaf.revision();
    }

    @JsonProperty
    public String clause() {
        return provision.id();
    }

    @JsonProperty
    public String text() {
        return note().text;
    }

    @JsonProperty
    public Map<String, Object> inputs() {
        return note().inputs;
    }

    @JsonProperty
    public Map<String, Object> outputs() {
        return note().outputs;
    }

    private Note note() {
        Note whole = rendered;
        if (whole == null) {
            List<Note> parts = notes.stream().map(Supplier::get).toList();
            List<String> sentences =
                    new ArrayList<>(parts.stream().map(part -> part.text).toList());
            if (parts.isEmpty()) {
                sentences.add("This rule applied and changed nothing.");
            }
            if (provision.caveat() != null) {
                sentences.add(provision.caveat().strip());
            }
            whole = new Note(String.join(" ", sentences));
            for (Note part : parts) {
                whole.inputs.putAll(part.inputs);
                whole.outputs.putAll(part.outputs);
            }
            rendered = whole;
        }
        return whole;
    }
}
