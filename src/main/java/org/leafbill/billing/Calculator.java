package org.leafbill.billing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.Rulebook;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.RequestReader;
import org.leafbill.billing.request.Workload;
import org.leafbill.input.Faults;
import org.leafbill.input.Node;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafRevision;

/** Bills requests. It keeps nothing between them, and any number of threads may share it. */
public final class Calculator {
    private final Catalog catalog;
    private final Rulebook.Source rulebooks;
    private final Workload workload;

    public Calculator(Catalog catalog, Rulebook.Source rulebooks) {
        this(catalog, rulebooks, Workload.UNWATCHED);
    }

    public Calculator(Catalog catalog, Rulebook.Source rulebooks, Workload workload) {
        this.workload = workload;
        this.catalog = catalog;
        this.rulebooks = rulebooks;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Rulebook.Source rulebooks() {
        return rulebooks;
    }

    /** Bills a request, or throws a {@link Refusal} that lists every fault. */
    public Bills bill(Node request) {
        return bill(request, null);
    }

    /** The same, with {@code named} governing every period whatever its dates. */
    public Bills bill(Node request, @Nullable LeafRevision named) {
        return billUnder(request, named == null ? List.of() : List.of(named));
    }

    /** The same for revisions of several leaves, with the option's main leaf first if it is among them. */
    public Bills billUnder(Node request, List<LeafRevision> named) {
        Faults faults = new Faults();
        BillRequest read =
                RequestReader.read(request, catalog, named.isEmpty() ? null : named.get(0), workload, faults);
        if (read == null) {
            throw faults.refusal();
        }
        if (named.size() > 1) {
            read = read.withRules(read.rules().along(named.subList(1, named.size())));
        }
        return new BillRun(read, rulebooks, faults).run();
    }

    /** Bills a request that {@link #read} gave, or a variation on one. */
    public Bills bill(BillRequest request) {
        return new BillRun(request, rulebooks, new Faults()).run();
    }

    /** Reads a request without billing it. If it has faults, they are the same ones that billing it would report. */
    public BillRequest read(Node request) {
        Faults faults = new Faults();
        BillRequest read = RequestReader.read(request, catalog, null, workload, faults);
        if (read != null && faults.any()) {
            new BillRun(read, rulebooks, faults).run();
        }
        if (read == null) {
            throw faults.refusal();
        }
        return read;
    }
}
