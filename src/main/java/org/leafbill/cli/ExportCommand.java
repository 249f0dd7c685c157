package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.leafbill.exact.Words;
import org.leafbill.store.Database;
import org.leafbill.store.Exports;
import org.leafbill.tariff.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code leafbill export}. */
@Command(
        name = "export",
        header = "Write a service's revisions, drafts included, as rules/ and tariffs/.",
        description = "It overwrites nothing. While a service has the embedded database open, use GET /v1/export.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The folder to write them in.")
    private Path folder;

    @Mixin
    private StoreOption store;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Shelf shelf;
        try (Database database = store.openExisting()) {
            shelf = home.library(database).calculator().catalog().shelf();
        }
        Exports.toFolder(shelf, folder);
        output.print(
                Map.of("files", shelf.files().keySet()),
                (unused, page) ->
                        page.line("Exported " + Words.count(shelf.files().size(), "file") + " to " + folder + "."));
        return 0;
    }
}
