package org.leafbill.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.ServiceSchedule;
import picocli.CommandLine.Option;

/** The options that name what is being revised: a leaf, or a service class's rates. */
final class SubjectOption {
    @Option(names = "--utility", required = true, paramLabel = "ID", description = "The utility, such as nyseg.")
    String utility = "";

    @Option(names = "--leaf", paramLabel = "NUMBER", description = "The leaf's number.")
    private @Nullable String leaf;

    @Option(
            names = "--service-class",
            paramLabel = "CLASS",
            description = "Instead of a leaf, this class's rate schedule.")
    private @Nullable String serviceClass;

    @Option(names = "--revision", paramLabel = "N", description = "The revision.")
    @Nullable
    Integer revision;

    /** The service class, or null if a leaf is meant. */
    @Nullable
    String serviceClass() {
        if ((leaf == null) == (serviceClass == null)) {
            throw Refusal.invalid("", "Give either --leaf or --service-class.");
        }
        return serviceClass;
    }

    String leaf() {
        return Objects.requireNonNull(leaf);
    }

    /** The newest edition that matches, which is the draft if there is one. */
    Edition edition(Catalog catalog) {
        String rates = serviceClass();
        return rates == null
                ? catalog.edition(utility, leaf(), revision, null)
                : catalog.edition(ServiceSchedule.folder(utility, rates), revision, null);
    }
}
