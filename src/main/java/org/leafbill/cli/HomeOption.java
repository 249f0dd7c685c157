package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Refusal;
import org.leafbill.rules.RuleCache;
import org.leafbill.rules.Rulebooks;
import org.leafbill.store.Database;
import org.leafbill.store.Library;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Home;
import picocli.CommandLine.Option;

/** The {@code --home} option, and what is loaded from there. */
final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The folder that holds rules/ and tariffs/. Default: LEAFBILL_HOME, or the checkout, or the "
                    + "rules built into the package.")
    private @Nullable Path folder;

    private final Rulebooks rulebooks = new Rulebooks(RuleCache.usual());

    Home home() {
        return folder == null ? Home.usual() : new Home(folder);
    }

    /** The folder to write to. */
    Path folder() {
        Path found = home().folder();
        if (found == null) {
            throw Refusal.invalid("", "The rules built into the package cannot be changed. Name a folder with --home.");
        }
        return found;
    }

    Rulebooks rulebooks() {
        return rulebooks;
    }

    /** The catalog, provided that it is fit to bill from. */
    Catalog catalog() throws IOException {
        return new Catalog(home().shelf()).requireSound();
    }

    /** The folders together with a service's database, provided that they are fit to bill from. */
    Library library(Database database) throws IOException {
        return new Library(home(), database, rulebooks);
    }

    Calculator calculator() throws IOException {
        return new Calculator(catalog(), rulebooks);
    }
}
