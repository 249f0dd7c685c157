package org.leafbill.formats.usage.greenbutton;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.Upload;
import org.leafbill.input.Refusal;

/** One pass over a Green Button file, which hands on each entry and each reading as it is written. */
final class Feed {
    private static final int MOST_ENTRIES = 100_000;
    private static final int MOST_LINKS = 500_000;
    private static final int MOST_LINK_CHARACTERS = 40_000_000;
    private static final int LONGEST_LINK = 2_000;

    private static final Set<String> CODES = Set.of(
            "accumulationbehaviour",
            "commodity",
            "consumptiontier",
            "cpp",
            "dataqualifier",
            "defaultquality",
            "flowdirection",
            "intervallength",
            "kind",
            "phase",
            "poweroftenmultiplier",
            "tou",
            "tzoffset",
            "uom");

    /**
     * An IntervalReading, with null for whatever it leaves out, or 0 for a code.
     *
     * @param entry the index of the entry that holds it
     * @param position its place in its block, from 0
     * @param estimated null if it has no quality code
     */
    record Raw(
            int entry,
            int line,
            @Nullable Long blockStart,
            int position,
            @Nullable Long start,
            @Nullable Long seconds,
            @Nullable BigDecimal value,
            @Nullable Boolean estimated,
            long tou,
            long tier,
            long peak) {}

    private final Xml xml;
    private final Consumer<Raw> readings;
    private int links;
    private int linkCharacters;

    private Feed(Xml xml, Consumer<Raw> readings) {
        this.xml = xml;
        this.readings = readings;
    }

    static void scan(Upload upload, Consumer<Entry> entries, Consumer<Raw> readings) {
        Xml.walk(upload, xml -> {
            Feed feed = new Feed(xml, readings);
            int count = 0;
            do {
                if ("entry".equals(xml.name())) {
                    if (count == MOST_ENTRIES) {
                        throw Refusal.tooLarge("", "entries in a Green Button file", MOST_ENTRIES);
                    }
                    entries.accept(feed.entry(count));
                    count++;
                } else if ("intervalreading".equals(xml.name())) {
                    throw xml.refusal(xml.line(), "This reading is outside any <entry>, so its unit is unknown.");
                }
            } while (xml.within(1));
        });
    }

    private Entry entry(int index) throws XMLStreamException {
        Entry entry = new Entry(index, xml.line());
        int level = xml.depth();
        while (xml.within(level)) {
            switch (xml.name()) {
                case "link" -> link(entry);
                case "usagepoint" -> describe(entry, Entry.Kind.USAGE_POINT);
                case "meterreading" -> describe(entry, Entry.Kind.METER_READING);
                case "readingtype" -> describe(entry, Entry.Kind.READING_TYPE);
                case "localtimeparameters" -> describe(entry, Entry.Kind.LOCAL_TIME);
                case "intervalblock" -> block(entry);
                case "intervalreading", "entry" -> throw misplaced();
                default -> {
                    // Titles, summaries and the customer's details are passed over.
                }
            }
        }
        return entry;
    }

    private void link(Entry entry) {
        String href = xml.attribute("href");
        links++;
        linkCharacters += href.length();
        if (href.length() > LONGEST_LINK) {
            throw Refusal.tooLarge("", "characters in a link", LONGEST_LINK);
        }
        if (links > MOST_LINKS) {
            throw Refusal.tooLarge("", "links in a Green Button file", MOST_LINKS);
        }
        if (linkCharacters > MOST_LINK_CHARACTERS) {
            throw Refusal.tooLarge("", "characters in all of a file's links", MOST_LINK_CHARACTERS);
        }
        entry.link(xml.attribute("rel"), href);
    }

    private void describe(Entry entry, Entry.Kind kind) throws XMLStreamException {
        if (!entry.kinds().add(kind)) {
            throw misplaced();
        }
        int level = xml.depth();
        String section = "";
        while (xml.within(level)) {
            String name = xml.name().replace("behavior", "behaviour");
            boolean child = xml.depth() == level + 1;
            section = child ? name : section;
            if ("intervalreading".equals(name)) {
                throw misplaced();
            }
            if (CODES.contains(name) && (child || "servicecategory".equals(section))) {
                Long code = xml.whole();
                if (code != null) {
                    entry.codes().put(child ? name : section, code);
                }
            }
        }
    }

    private void block(Entry entry) throws XMLStreamException {
        int level = xml.depth();
        Long start = null;
        int position = 0;
        while (xml.within(level)) {
            if ("start".equals(xml.name())) {
                start = xml.whole();
            } else if ("intervalreading".equals(xml.name())) {
                entry.kinds().add(Entry.Kind.INTERVAL_BLOCK);
                readings.accept(reading(entry.index(), start, position));
                position++;
            }
        }
    }

    private Raw reading(int entry, @Nullable Long blockStart, int position) throws XMLStreamException {
        int level = xml.depth();
        int line = xml.line();
        Long start = null;
        Long seconds = null;
        BigDecimal value = null;
        Boolean estimated = null;
        long tou = 0;
        long tier = 0;
        long peak = 0;
        while (xml.within(level)) {
            switch (xml.name()) {
                case "start" -> start = once(start, xml.whole());
                case "duration" -> seconds = once(seconds, xml.whole());
                case "value" -> value = once(value, xml.number());
                case "tou" -> tou = Objects.requireNonNullElse(xml.whole(), 0L);
                case "consumptiontier" -> tier = Objects.requireNonNullElse(xml.whole(), 0L);
                case "cpp" -> peak = Objects.requireNonNullElse(xml.whole(), 0L);
                case "quality" -> {
                    Long code = xml.whole();
                    if (code != null) {
                        estimated = Boolean.TRUE.equals(estimated) || ReadingType.isEstimate(code);
                    }
                }
                case "intervalreading" -> throw misplaced();
                default -> {
                    // Cost is the utility's own billing, not usage.
                }
            }
        }
        return new Raw(entry, line, blockStart, position, start, seconds, value, estimated, tou, tier, peak);
    }

    private <T> @Nullable T once(@Nullable T earlier, @Nullable T value) {
        if (earlier != null) {
            throw xml.refusal(xml.line(), "This reading has more than one <" + xml.name() + ">.");
        }
        return value;
    }

    private Refusal misplaced() {
        return xml.refusal(xml.line(), "Green Button does not allow this <" + xml.name() + "> here.");
    }
}
