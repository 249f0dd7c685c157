package org.leafbill.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Documents;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.portfolio.JsonLines;
import org.leafbill.portfolio.Portfolio;
import org.leafbill.portfolio.Shared;
import org.leafbill.revise.RevisionPair;
import org.leafbill.rules.RuleCache;
import org.leafbill.rules.Rulebooks;
import org.leafbill.study.BatchLine;
import org.leafbill.study.ImpactLine;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Shelf;

/**
 * What every executor is sent: the text of the driver's rules and tariffs, and what to do with each request. Each
 * compiles that text once, so all of them bill under the same hashes whatever is on their own disks.
 */
final class Worker implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<String, String> files;
    private final String sharedJson;
    private final boolean explain;
    private final String utility;
    private final @Nullable String leaf;
    private final @Nullable String from;
    private final @Nullable String to;

    private transient @Nullable Loaded loaded;

    private record Loaded(
            Calculator calculator, Shared shared, @Nullable RevisionPair pair) {}

    /** With a {@code leaf}, it compares two of its revisions. */
    Worker(
            Shelf shelf,
            Shared shared,
            boolean explain,
            String utility,
            @Nullable String leaf,
            @Nullable String from,
            @Nullable String to) {
        this.files = new TreeMap<>(shelf.files());
        this.sharedJson = Json.write(shared.fields());
        this.explain = explain;
        this.utility = utility;
        this.leaf = leaf;
        this.from = from;
        this.to = to;
    }

    /** Refuses on the driver what would otherwise be refused on every line. */
    Worker checked() {
        Loaded own = loaded();
        RevisionPair pair = own.pair();
        (pair == null ? own.calculator().catalog().live() : List.of(pair.from(), pair.to()))
                .forEach(own.calculator().rulebooks()::of);
        return this;
    }

    /** A line's request, with what the portfolio shares; or a refusal. */
    Node read(byte[] line) {
        return loaded().shared().applyTo(JsonLines.document(line));
    }

    /** The line of JSON that {@code batch} would write for the request, or that {@code impact} would sum. */
    String answer(long line, Supplier<Node> document) throws IOException {
        Loaded own = loaded();
        RevisionPair pair = own.pair();
        Portfolio.Request request = new Portfolio.Request(line, document);
        if (pair != null) {
            return Json.write(ImpactLine.of(request, own.calculator(), pair));
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        BatchLine.of(request, own.calculator()).write(text, explain);
        return text.toString(StandardCharsets.UTF_8);
    }

    private synchronized Loaded loaded() {
        if (loaded == null) {
            Catalog catalog = new Catalog(new Shelf(files)).requireSound();
            loaded = new Loaded(
                    new Calculator(catalog, new Rulebooks(RuleCache.usual())),
                    Shared.of(Documents.read(sharedJson, Documents.Syntax.JSON)),
                    leaf == null
                            ? null
                            : RevisionPair.choose(
                                    catalog, new RevisionPair.Choice(utility, leaf, from, to, null, null)));
        }
        return loaded;
    }
}
