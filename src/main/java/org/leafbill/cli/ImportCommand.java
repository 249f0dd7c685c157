package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.revise.Signature;
import org.leafbill.store.Database;
import org.leafbill.store.Imports;
import org.leafbill.store.Revisions;
import org.leafbill.tariff.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code leafbill import}. */
@Command(
        name = "import",
        header = "Add a folder's new revisions and drafts to a service's database.",
        description = "Nothing held is changed, and whatever is published must pass check. While a service has the "
                + "embedded database open, use POST /v1/import.")
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The folder that holds the rules/ and tariffs/ to import.")
    private Path folder;

    @Option(names = "--by", paramLabel = "NAME", description = "The author of its drafts. Default: your login name.")
    private String by = System.getProperty("user.name");

    @Mixin
    private StoreOption store;

    @Mixin
    private FourEyesOption fourEyes;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Shelf incoming = Shelf.inFolder(folder);
        String author = new Signature(by, Dates.SYSTEM_CLOCK.instant(), "").by();
        try (Database database = store.open()) {
            Imports.Imported imported = new Revisions(
                            home.library(database), fourEyes.on(), fourEyes.approvalRequired())
                    .take(incoming, author);
            output.print(imported, (unused, page) -> {
                page.line("Imported " + Words.count(imported.added().size(), "new file") + ".");
                imported.added().forEach(path -> page.line("  " + path));
            });
        }
        return 0;
    }
}
