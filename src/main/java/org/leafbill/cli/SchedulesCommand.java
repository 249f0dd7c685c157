package org.leafbill.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.leafbill.tariff.ScheduleSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leafbill schedules}. */
@Command(
        name = "schedules",
        header = "List the rate schedules held.",
        description = "A request with a serviceClass and no rates is priced from one of these.")
final class SchedulesCommand implements Callable<Integer> {
    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        List<ScheduleSummary> schedules = ScheduleSummary.list(home.catalog());
        output.print(Map.of("schedules", schedules), (unused, page) -> {
            List<List<String>> rows =
                    new ArrayList<>(List.of(List.of("Utility", "Class", "Rev", "Status", "Figures", "Title")));
            schedules.forEach(each -> rows.add(List.of(
                    each.utility(),
                    each.serviceClass(),
                    Integer.toString(each.revision()),
                    each.status(),
                    each.example() ? "example" : "real",
                    each.title())));
            page.table("llrlll", rows);
        });
        return 0;
    }
}
