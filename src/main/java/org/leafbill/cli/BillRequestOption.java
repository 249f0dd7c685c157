package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.leafbill.formats.request.FileOptions;
import org.leafbill.formats.request.RequestFiles;
import org.leafbill.formats.request.RequestFiller;
import org.leafbill.input.Node;
import org.leafbill.tariff.Catalog;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A bill request, and the usage and price files that fill it. */
final class BillRequestOption {
    @Mixin
    private RequestOption request;

    @Option(
            names = "--usage",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Green Button XML, CSV or XLSX; a zip or a folder.")
    private List<Path> usage = List.of();

    @Option(
            names = "--prices",
            arity = "1..*",
            paramLabel = "FILE",
            description = "NYISO day-ahead zonal LBMP; a zip or a folder.")
    private List<Path> prices = List.of();

    @Option(names = "--usage-point", paramLabel = "N", description = "Which meter to bill, if the usage has several.")
    private String usagePoint = "";

    @Option(
            names = "--read-dates",
            paramLabel = "LIST",
            description = "The periods' bounds, like 2018-06-12,2018-07-11. Default: whole calendar months.")
    private String readDates = "";

    @Option(
            names = "--fill",
            paramLabel = "WAY",
            description = "Fill gaps in the usage: zero, linear or previous-day. The bills say so.")
    private String fill = "";

    @Option(names = "--loss-factor", paramLabel = "N", description = "Multiply each price by this, such as 1.05.")
    private String lossFactor = "";

    @Option(names = "--adder", paramLabel = "N", description = "Then add this many $/kWh.")
    private String adder = "";

    @Mixin
    private ReadingOptions reading;

    <T> T answer(Catalog catalog, Function<Node, T> work) throws IOException {
        FileOptions options = reading.with(Map.of(
                "usage-point",
                usagePoint,
                "read-dates",
                readDates,
                "fill",
                fill,
                "loss-factor",
                lossFactor,
                "adder",
                adder));
        RequestFiles files = reading.files(usage, prices);
        return request.answer(document -> work.apply(RequestFiller.fill(document, files, options, catalog)));
    }
}
