package org.leafbill.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.tariff.RevisionSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill leaves}. */
@Command(name = "leaves", header = "List the leaf revisions held.", description = "They are not the whole tariff.")
final class LeavesCommand implements Callable<Integer> {
    @Option(names = "--utility", paramLabel = "ID", description = "Only this utility's.")
    private @Nullable String utility;

    @Option(names = "--on", paramLabel = "DATE", description = "Only those in force on this date.")
    private @Nullable LocalDate on;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        List<RevisionSummary> leaves = RevisionSummary.list(home.catalog(), utility, on);
        output.print(Map.of("leaves", leaves), (unused, page) -> {
            List<List<String>> rows = new ArrayList<>(List.of(List.of("Utility", "Leaf", "Rev", "Effective", "Title")));
            leaves.forEach(leaf -> rows.add(List.of(
                    leaf.utility(),
                    leaf.number(),
                    Integer.toString(leaf.revision()),
                    leaf.effective().toString(),
                    leaf.title() + (leaf.example() ? " (example)" : ""))));
            page.table("llrll", rows);
        });
        return 0;
    }
}
