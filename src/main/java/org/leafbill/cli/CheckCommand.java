package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.Checker;
import org.leafbill.exact.Words;
import org.leafbill.input.Fault;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Home;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code leafbill check}. */
@Command(
        name = "check",
        header = "Compile and check every revision, and run its cases.",
        description = "Each fault names its file and line. The exit code is 0 only if everything holds.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The folder that holds rules/ and tariffs/; the same as --home.")
    private @Nullable Path folder;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = new Catalog((folder == null ? home.home() : new Home(holderOf(folder))).shelf());
        Checker.Report report = new Checker(catalog, home.rulebooks()).check();
        output.print(report, CheckCommand::print);
        return report.passed() ? 0 : 1;
    }

    /** Someone who names {@code rules} or {@code tariffs}, or a folder within them, means the folder above. */
    private static Path holderOf(Path named) {
        Path inner = named.toAbsolutePath().normalize();
        while (Files.isDirectory(inner) && !Files.isDirectory(inner.resolve("rules")) && inner.getParent() != null) {
            if (inner.endsWith("rules") || inner.endsWith("tariffs")) {
                return inner.getParent();
            }
            inner = inner.getParent();
        }
        return named;
    }

    static void print(Checker.Report report, Page page) {
        page.table(
                "llrr",
                report.checked().stream()
                        .map(each -> List.of(
                                each.faults() == 0 ? "ok" : "FAILED",
                                each.name() + (each.status().equals(Event.PUBLISHED) ? "" : " (" + each.status() + ")"),
                                each.rules() == 0 ? "" : Words.count(each.rules(), "rule"),
                                each.rules() == 0 ? "" : Words.count(each.cases(), "case")))
                        .toList());
        for (Fault fault : report.faults()) {
            page.section(fault.file() + (fault.line() == null ? "" : ":" + fault.line()));
            page.wrapped("  ", fault.detail());
        }
        report.notes().forEach(note -> page.wrapped("Note: ", note));
        page.section(
                report.passed()
                        ? "Everything holds."
                        : Words.count(report.faults().size(), "fault") + " to mend.");
    }
}
