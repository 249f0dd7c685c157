package org.leafbill.formats.prices;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.leafbill.formats.Upload;
import org.leafbill.input.Refusal;

/** Names the load zones that NYISO price files have rows for. */
public final class PriceZones {
    private PriceZones() {}

    /** Each zone's letter, which {@link NyisoPrices#read} takes. */
    public static List<String> of(List<Upload> files) {
        Set<String> zones = new TreeSet<>();
        for (Upload file : files) {
            PriceFile.read(file, null, time -> {}).zones().forEach(zone -> zones.add(zone.name()));
        }
        if (zones.isEmpty()) {
            throw Refusal.invalid("", "The price files have no rows for any of NYISO's load zones.");
        }
        return List.copyOf(zones);
    }

    /** The label, such as "CENTRL (C)", of a zone given by name, letter or PTID. */
    public static String label(String zone) {
        LoadZone found = LoadZone.of(zone);
        return found == null ? zone : found.label();
    }
}
