package org.leafbill.formats.prices;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.formats.Archives;
import org.leafbill.formats.UnreadFile;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Rows;
import org.leafbill.formats.table.Stamps;
import org.leafbill.input.Dates;
import org.leafbill.input.Refusal;

/** Reads NYISO's day-ahead zonal LBMP, which is published in $/MWh by each hour's beginning in New York clock time. */
public final class NyisoPrices {
    /** Over twenty years of hours. */
    private static final int MOST_ROWS = 200_000;

    private static final int ROWS_ABOVE_HEADER = 50;

    private NyisoPrices() {}

    /** Whether the file, or the first in a zip, has the header of NYISO's prices. */
    public static boolean recognises(Upload upload) {
        AtomicBoolean found = new AtomicBoolean();
        AtomicInteger seen = new AtomicInteger();
        try {
            Rows.readWhile(Archives.expand(upload).get(0), row -> {
                found.set(PriceColumns.of(row) != null);
                return !found.get() && seen.incrementAndGet() <= ROWS_ABOVE_HEADER;
            });
        } catch (Refusal notATable) {
            return false;
        }
        return found.get();
    }

    /**
     * The price in $/kWh of each hour, by the epoch second at which it begins. An hour that no file gives is absent.
     *
     * @param uploads files or zips, in any order
     * @param zone a zone's name, letter or PTID
     */
    public static NavigableMap<Long, BigDecimal> read(List<Upload> uploads, @Nullable String zone) {
        return read(uploads, zone, note -> {});
    }

    /** The same, with a sentence if any files in a zip or folder could not be read, and were passed over. */
    public static NavigableMap<Long, BigDecimal> read(
            List<Upload> uploads, @Nullable String zone, Consumer<String> note) {
        if (uploads.isEmpty()) {
            throw Refusal.invalid("", "Give at least one file of prices.");
        }
        LoadZone wanted = zone == null ? null : LoadZone.of(zone);
        // One day's file cannot show whether its day or its month comes first, but a month of them can.
        Stamps stamps = new Stamps(uploads.get(0), null).usually("mdy");
        AtomicInteger rows = new AtomicInteger();
        Consumer<String> times = time -> {
            if (rows.incrementAndGet() > MOST_ROWS) {
                throw Refusal.tooLarge("", "rows of prices for one zone", MOST_ROWS);
            }
            stamps.see(time);
        };
        List<PriceFile> files = files(uploads, wanted, times, note);
        if (rows.get() == 0) {
            throw noZone(files, zone, wanted);
        }
        Map<Long, PriceFile.Hour> hours = new HashMap<>();
        files.forEach(file -> file.hours(stamps).forEach(hour -> add(hours, hour)));
        if (hours.isEmpty()) {
            throw Refusal.invalid(
                    "",
                    "The zone's only price is for 01:00 on a day when that hour came twice, so its hour is not known. Give the whole day's file.");
        }
        NavigableMap<Long, BigDecimal> prices = new TreeMap<>();
        hours.forEach((start, hour) -> prices.put(start, hour.price()));
        return prices;
    }

    /** The names of the load zones that the files have prices for, in order of letter. */
    public static List<String> zones(List<Upload> uploads) {
        return files(uploads, null, time -> {}, note -> {}).stream()
                .flatMap(file -> file.zones().stream())
                .distinct()
                .sorted()
                .map(LoadZone::code)
                .toList();
    }

    /** The hours of a file that is passed over are a gap, so it cannot leave a plausible bill behind. */
    private static List<PriceFile> files(
            List<Upload> uploads, @Nullable LoadZone zone, Consumer<String> times, Consumer<String> note) {
        List<PriceFile> files = new ArrayList<>();
        List<UnreadFile> unread = new ArrayList<>();
        for (Upload upload : uploads) {
            for (Upload file : Archives.expand(upload)) {
                try {
                    files.add(PriceFile.read(file, zone, times));
                } catch (Refusal refusal) {
                    unread.add(UnreadFile.of(file, refusal));
                }
            }
        }
        if (!unread.isEmpty() && files.stream().allMatch(file -> file.zones().isEmpty())) {
            throw unread.get(0).why();
        }
        if (!unread.isEmpty()) {
            note.accept("Among the prices, " + Words.count(unread.size(), "file") + " could not be read. The first is "
                    + unread.get(0).cause());
        }
        return files;
    }

    private static void add(Map<Long, PriceFile.Hour> hours, PriceFile.Hour hour) {
        PriceFile.Hour earlier = hours.putIfAbsent(hour.start(), hour);
        if (earlier != null && earlier.price().compareTo(hour.price()) != 0) {
            String when = Instant.ofEpochSecond(hour.start())
                    .atZone(Dates.NEW_YORK)
                    .toOffsetDateTime()
                    .toString();
            throw hour.file()
                    .refusal(
                            hour.line(),
                            "The hour beginning " + when + " has two prices: " + perMwh(hour) + " here and "
                                    + perMwh(earlier) + " on line " + earlier.line() + " of "
                                    + earlier.file().name() + ".");
        }
    }

    private static String perMwh(PriceFile.Hour hour) {
        return hour.price().movePointRight(3).toPlainString() + " $/MWh";
    }

    private static Refusal noZone(List<PriceFile> files, @Nullable String zone, @Nullable LoadZone wanted) {
        String found = files.stream()
                .flatMap(file -> file.zones().stream())
                .distinct()
                .sorted()
                .map(LoadZone::label)
                .collect(Collectors.joining(", "));
        if (found.isEmpty()) {
            return Refusal.invalid("", "The price files have no rows for any of NYISO's load zones.");
        }
        String cause;
        if (wanted != null) {
            cause = "There are no prices for " + wanted.label() + ".";
        } else if (zone == null || zone.isBlank()) {
            cause = "Say which zone's prices to use (--zone).";
        } else {
            cause = "The zone is not the name, letter or PTID of a NYISO load zone.";
        }
        return Refusal.invalid("", cause + " The price files have " + found + ".");
    }
}
