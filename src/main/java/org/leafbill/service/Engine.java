package org.leafbill.service;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Dates;
import org.leafbill.ledger.Ledger;
import org.leafbill.rules.RuleCache;
import org.leafbill.rules.Rulebooks;
import org.leafbill.store.Database;
import org.leafbill.store.Library;
import org.leafbill.store.Revisions;
import org.leafbill.store.Watcher;
import org.leafbill.tariff.Home;

/** The rules that the service bills by. They are loaded as it starts, and kept up to date. */
@Startup
@Singleton
public class Engine {
    private final Database database;
    private final Library library;
    private final Revisions revisions;
    private final Watcher watcher;

    Engine(
            @ConfigProperty(name = "leafbill.folder") Optional<Path> folder,
            @ConfigProperty(name = "leafbill.data", defaultValue = "leafbill-data") Path data,
            @ConfigProperty(name = "leafbill.four-eyes", defaultValue = "false") boolean fourEyes,
            @ConfigProperty(name = "leafbill.require-approval", defaultValue = "false") boolean approvalRequired)
            throws IOException {
        database = Database.open(data, System.getProperty(Database.URL_PROPERTY));
        library = new Library(new Home(folder.orElse(null)), database, new Rulebooks(RuleCache.usual()));
        revisions = new Revisions(library, fourEyes, approvalRequired);
        // A service that says it is ready must not keep its first request waiting while dozens of leaves compile.
        library.rulebooks().compileAhead(library.calculator().catalog().live());
        watcher = new Watcher(library);
        Thread loader = new Thread(library::loadTheRest, "leafbill-loader");
        loader.setDaemon(true);
        loader.start();
    }

    /** The working rules. Take them once for a request, and a swap cannot disturb it. */
    public Calculator calculator() {
        return new Calculator(library.calculator().catalog(), rulebooks(), Share::forAnswer);
    }

    /** The service's one source of the time. */
    public Clock clock() {
        return Dates.SYSTEM_CLOCK;
    }

    public Ledger ledger() {
        return new Ledger(database, this::calculator, clock());
    }

    public Rulebooks rulebooks() {
        return library.rulebooks();
    }

    public Revisions revisions() {
        return revisions;
    }

    public Database database() {
        return database;
    }

    public Library library() {
        return library;
    }

    @PreDestroy
    void stop() {
        watcher.close();
        database.close();
    }
}
