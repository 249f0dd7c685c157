package org.leafbill.formats.request;

import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.formats.usage.Readings;
import org.leafbill.input.Faults;
import org.leafbill.input.Node;
import org.leafbill.tariff.Catalog;

/**
 * Fills a bill request from usage and price files. What it gives is an ordinary request that holds nothing of the
 * files but times and amounts, with {@code notices} for whatever the bills must disclose.
 */
public final class RequestFiller {
    private RequestFiller() {}

    /** The filled request; with no files, the request itself. {@code catalog} holds the rates of service classes. */
    public static Node fill(Node request, RequestFiles files, FileOptions options, Catalog catalog) {
        Faults faults = new Faults();
        if (!files.hasUsage()
                && (options.usagePoint() != null
                        || options.fill() != null
                        || !options.readDates().isEmpty()
                        || !options.read().equals(ReadOptions.USUAL))) {
            faults.add("", "Options for reading usage were given, but no usage file. Add one with --usage.");
        }
        if (files.prices().isEmpty()
                && (options.zone() != null || options.lossFactor() != null || options.adder() != null)) {
            faults.add("", "A zone, loss factor or adder was given, but no price file. Add one with --prices.");
        }
        faults.refuseIfAny();
        if (!(request instanceof Node.Fields given)) {
            return request;
        }
        Node.Fields filled = given;
        if (files.hasUsage()) {
            Readings readings = Readings.of(files.usage(), files.load(), files.generation(), options.read());
            filled = new UsageFill(readings, options).into(filled);
        }
        return files.prices().isEmpty() ? filled : new PriceFill(files.prices(), options, catalog).into(filled);
    }
}
