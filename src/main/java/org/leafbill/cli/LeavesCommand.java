package org.leafbill.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.tariff.Catalog;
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

    @Option(names = "--as-known-on", paramLabel = "DATE", description = "As things stood at the end of this date.")
    private @Nullable LocalDate asKnownOn;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = home.catalog();
        List<RevisionSummary> leaves = RevisionSummary.list(
                asKnownOn == null ? catalog : catalog.asKnownBefore(Dates.midnight(asKnownOn.plusDays(1))),
                utility,
                on);
        output.print(Map.of("leaves", leaves), (unused, page) -> {
            List<List<String>> rows = new ArrayList<>(
                    List.of(List.of("Utility", "Leaf", "Rev", "Effective", "Status", "In force", "Role", "Title")));
            leaves.forEach(leaf -> rows.add(List.of(
                    leaf.utility(),
                    leaf.number(),
                    Integer.toString(leaf.revision()),
                    leaf.effective().toString(),
                    leaf.status() + (leaf.encoding() > 1 ? ", encoding " + leaf.encoding() : ""),
                    leaf.inForce() == null ? "" : leaf.inForce().inWords(),
                    leaf.options().isEmpty() ? (leaf.partOf().isEmpty() ? "register" : "part") : "main",
                    leaf.title() + (leaf.example() ? " (example)" : ""))));
            page.table("llrlllll", rows);
        });
        return 0;
    }

    static String role(RevisionSummary leaf) {
        String role = (leaf.options().isEmpty() ? "" : "The main leaf of " + Words.all(leaf.options()) + ". ")
                + (leaf.partOf().isEmpty() ? "" : "Part of " + Words.all(leaf.partOf()) + ".");
        return role.isEmpty() ? "It is in the register only, and bills nothing." : role.strip();
    }
}
