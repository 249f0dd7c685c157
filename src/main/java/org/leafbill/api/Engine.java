package org.leafbill.api;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.leafbill.billing.Calculator;
import org.leafbill.rules.RuleCache;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Home;

/** The rules that the service bills by. They are compiled before it starts to listen. */
@Startup
@Singleton
public class Engine {
    private final Rulebooks rulebooks = new Rulebooks(RuleCache.usual());
    private final Calculator calculator;

    Engine(@ConfigProperty(name = "leafbill.folder") Optional<Path> folder) throws IOException {
        Catalog catalog = new Catalog(new Home(folder.orElse(null)).shelf()).requireSound();
        catalog.live().forEach(rulebooks::of);
        calculator = new Calculator(catalog, rulebooks);
    }

    public Calculator calculator() {
        return calculator;
    }

    public Rulebooks rulebooks() {
        return rulebooks;
    }
}
