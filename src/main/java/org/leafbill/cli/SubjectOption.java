package org.leafbill.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.ServiceSchedule;
import picocli.CommandLine.Option;

/** The options that name what is being revised: a leaf, a service class's rates, or a statement. */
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

    @Option(names = "--statement", paramLabel = "NAME", description = "Instead of a leaf, this statement.")
    @Nullable
    String statement;

    @Option(names = "--revision", paramLabel = "N", description = "The revision.")
    @Nullable
    Integer revision;

    /** The service class, or null if a leaf or a statement is meant. */
    @Nullable
    String serviceClass() {
        if (Stream.of(leaf, serviceClass, statement).filter(Objects::nonNull).count() != 1) {
            throw Refusal.invalid("", "Give either --leaf or --service-class, or --statement.");
        }
        return serviceClass;
    }

    String leaf() {
        return Objects.requireNonNull(leaf);
    }

    /** The newest edition that matches, which is the draft if there is one. */
    Edition edition(Catalog catalog) {
        String rates = serviceClass();
        if (statement != null) {
            return catalog.edition(FiledStatement.folder(utility, statement), revision, null);
        }
        return rates == null
                ? catalog.edition(utility, leaf(), revision, null)
                : catalog.edition(ServiceSchedule.folder(utility, rates), revision, null);
    }
}
