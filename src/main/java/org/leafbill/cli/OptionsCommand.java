package org.leafbill.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.OptionSummary;
import org.leafbill.tariff.declared.DeclaredName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill options}. */
@Command(
        name = "options",
        header = "List the options that can be billed, or what one declares.",
        description = "With --option it lists the inputs, statements and other names that requests and rules may use.")
final class OptionsCommand implements Callable<Integer> {
    @Option(names = "--utility", paramLabel = "ID", description = "Only this utility's.")
    private @Nullable String utility;

    @Option(
            names = "--option",
            paramLabel = "NAME",
            description = "Only this option, with all that its leaves declare.")
    private @Nullable String option;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        List<OptionSummary> held = OptionSummary.list(home.catalog(), utility);
        List<OptionSummary> chosen = held.stream()
                .filter(each -> option == null || each.option().equals(option))
                .toList();
        if (chosen.isEmpty()) {
            throw Refusal.invalid(
                    "",
                    "No such option is held. Those held are "
                            + Words.all(held.stream()
                                    .map(OptionSummary::option)
                                    .distinct()
                                    .toList()) + ".");
        }
        output.print(Map.of("options", chosen), (unused, page) -> {
            if (option == null) {
                list(chosen, page);
            } else {
                chosen.forEach(each -> describe(each, page));
            }
        });
        return 0;
    }

    private static void list(List<OptionSummary> options, Page page) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Utility", "Option", "Leaves", "Title")));
        options.forEach(each -> rows.add(List.of(
                each.utility(), each.option(), Integer.toString(each.leaves().size()), title(each))));
        page.table("llrl", rows);
    }

    private static void describe(OptionSummary option, Page page) {
        page.title(option.utility() + " " + option.option() + ": " + title(option));
        page.wrapped(
                "Leaves: ",
                Words.all(option.leaves().stream().map(LeafId::number).toList()));
        option.declared().stream()
                .collect(Collectors.groupingBy(DeclaredName::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((section, names) -> {
                    page.section(section);
                    names.forEach(
                            each -> page.wrapped("  ", each.name() + ": " + each.label() + ". " + each.details()));
                });
    }

    private static String title(OptionSummary option) {
        return option.title() + (option.example() ? " (example)" : "") + (option.draft() ? " (draft)" : "");
    }
}
