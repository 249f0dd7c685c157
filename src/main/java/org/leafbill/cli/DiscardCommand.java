package org.leafbill.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.tariff.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leafbill discard}. */
@Command(name = "discard", header = "Delete a draft's files.", description = "What is published cannot be discarded.")
final class DiscardCommand implements Callable<Integer> {
    @Mixin
    private SubjectOption leaf;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = home.catalog();
        if (leaf.revision == null) {
            throw Refusal.invalid("", "Say which draft, with --revision.");
        }
        Change change = Drafts.discard(catalog, leaf.edition(catalog));
        change.applyTo(home.folder(), catalog.shelf());
        output.print(
                Map.of("removed", change.removed()),
                (unused, page) -> change.removed().forEach(file -> page.line("Removed " + file)));
        return 0;
    }
}
