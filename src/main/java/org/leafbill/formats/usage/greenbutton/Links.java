package org.leafbill.formats.usage.greenbutton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.Upload;
import org.leafbill.input.Refusal;

/** Ties each block of readings to its MeterReading, ReadingType and UsagePoint. The order of entries plays no part. */
final class Links {
    /** The most entries of one kind that may share a link, which keeps a look-up short. */
    private static final int MOST_SHARING = 200;

    /** What a block's readings are, and which electric meter, from 1, they belong to. */
    record Source(int usagePoint, ReadingType type) {}

    private record Tie(String point, ReadingType type) {}

    private final Upload upload;
    private final Index points;
    private final Index meterReadings;
    private final Index types;
    private final Map<Entry, Optional<Tie>> ties = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Map<Integer, Source> sources = new HashMap<>();
    private boolean electric;

    Links(Upload upload, List<Entry> entries) {
        this.upload = upload;
        points = new Index(entries, Entry.Kind.USAGE_POINT);
        meterReadings = new Index(entries, Entry.Kind.METER_READING);
        types = new Index(entries, Entry.Kind.READING_TYPE);
        Map<Integer, Tie> blocks = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (entry.kinds().contains(Entry.Kind.INTERVAL_BLOCK)) {
                tieOfBlock(entry).ifPresent(tie -> blocks.put(entry.index(), tie));
            }
        }
        Set<String> used =
                blocks.values().stream().map(Tie::point).collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, Integer> numbers = new HashMap<>();
        Stream.concat(points.all.stream().map(Links::key).filter(used::contains), used.stream())
                .forEachOrdered(point -> numbers.putIfAbsent(point, numbers.size() + 1));
        blocks.forEach((block, tie) ->
                sources.put(block, new Source(Objects.requireNonNull(numbers.get(tie.point())), tie.type())));
    }

    /** The source of the readings in an entry; null if they are ignored. */
    @Nullable
    Source source(int entry) {
        return sources.get(entry);
    }

    /** Whether any readings are of electricity, even if they are ignored. */
    boolean electric() {
        return electric;
    }

    /** A sentence for each kind of reading that is ignored. */
    List<String> ignored() {
        return ignored.stream()
                .limit(20)
                .map(why -> "Some readings were ignored because " + why + ".")
                .toList();
    }

    private Optional<Tie> tieOfBlock(Entry block) {
        List<Entry> owners = meterReadings.owners(block);
        if (owners.isEmpty()
                && meterReadings.all.size() == 1
                && before(block, "meterreading/").isEmpty()) {
            owners = meterReadings.all;
        }
        return only(
                owners.stream().map(owner -> ties.computeIfAbsent(owner, this::tie)),
                block,
                "MeterReading, so it is not known what its readings measure");
    }

    private Optional<Tie> tie(Entry meterReading) {
        List<Entry> linked = types.named(meterReading.related());
        if (linked.isEmpty()) {
            linked = types.naming(meterReading.self());
        }
        if (linked.isEmpty()
                && meterReadings.all.size() == 1
                && meterReading.related().stream().noneMatch(link -> link.contains("ReadingType/"))) {
            linked = types.all;
        }
        ReadingType type = only(
                linked.stream().map(entry -> new ReadingType(entry.codes())),
                meterReading,
                "ReadingType, so the unit and direction of its readings are not known");
        List<Entry> owners = points.owners(meterReading);
        boolean otherService = owners.stream().anyMatch(point -> point.code("servicecategory", 0) != 0);
        electric |= type.electric() && !otherService;
        Optional<String> why = type.whyIgnored();
        if (why.isEmpty() && otherService) {
            why = Optional.of("they belong to a gas, water or other service that is not electricity");
        }
        if (why.isPresent()) {
            ignored.add(why.get());
            return Optional.empty();
        }
        Optional<String> fault = type.fault();
        if (fault.isPresent()) {
            throw upload.refusal(linked.get(0).line(), fault.get());
        }
        return Optional.of(new Tie(point(meterReading, owners), type));
    }

    private String point(Entry meterReading, List<Entry> owners) {
        if (owners.isEmpty()) {
            String path = before(meterReading, "/meterreading");
            if (path.contains("UsagePoint/") || points.all.isEmpty()) {
                return path;
            }
        }
        return only(
                (owners.isEmpty() ? points.all : owners).stream().map(Links::key),
                meterReading,
                "UsagePoint, so it is not known which meter it belongs to");
    }

    private <T> T only(Stream<T> candidates, Entry entry, String what) {
        List<T> distinct = candidates.distinct().limit(2).toList();
        if (distinct.size() != 1) {
            throw upload.refusal(entry.line(), "The links of this entry do not lead to exactly one " + what + ".");
        }
        return distinct.get(0);
    }

    /** The part of an entry's address before a word; empty if the word is not there. */
    private static String before(Entry entry, String word) {
        String path = entry.self().isEmpty() ? entry.up() : entry.self();
        Matcher found = Pattern.compile(word, Pattern.CASE_INSENSITIVE).matcher(path);
        return found.find() ? path.substring(0, Math.max(found.start(), 1)) : "";
    }

    private static String key(Entry point) {
        return point.self().isEmpty() ? "#" + point.index() : point.self();
    }

    /** The entries of one kind, by their links. */
    private final class Index {
        private final List<Entry> all;
        private final Map<String, List<Entry>> bySelf = new HashMap<>();
        private final Map<String, List<Entry>> byRelated = new HashMap<>();

        Index(List<Entry> entries, Entry.Kind kind) {
            all = entries.stream().filter(entry -> entry.kinds().contains(kind)).toList();
            for (Entry entry : all) {
                if (!entry.self().isEmpty()) {
                    bySelf.computeIfAbsent(entry.self(), link -> new ArrayList<>())
                            .add(entry);
                }
                entry.related()
                        .forEach(related -> byRelated
                                .computeIfAbsent(related, link -> new ArrayList<>())
                                .add(entry));
            }
        }

        /** Those that a child belongs to, by the most exact kind of link that finds any. */
        List<Entry> owners(Entry child) {
            List<Entry> found = naming(child.self());
            if (found.isEmpty()) {
                found = named(child.related());
            }
            if (found.isEmpty()) {
                found = naming(child.up());
            }
            if (found.size() == 1) {
                return found;
            }
            List<Entry> above = above(child.self().isEmpty() ? child.up() : child.self());
            if (!above.isEmpty()) {
                return above;
            }
            return found.isEmpty() ? above(child.up()) : found;
        }

        List<Entry> named(List<String> links) {
            return few(links.stream()
                    .flatMap(link -> bySelf.getOrDefault(link, List.of()).stream())
                    .limit(MOST_SHARING + 1L)
                    .toList());
        }

        List<Entry> naming(String link) {
            return few(byRelated.getOrDefault(link, List.of()));
        }

        /** Those whose address is this one, or this one less its last step or two. */
        private List<Entry> above(String link) {
            String path = link;
            for (int steps = 0; steps < 2 && !bySelf.containsKey(path); steps++) {
                path = path.substring(0, Math.max(path.lastIndexOf('/'), 0));
            }
            return named(List.of(path));
        }

        private List<Entry> few(List<Entry> found) {
            if (found.size() > MOST_SHARING) {
                throw Refusal.tooLarge("", "entries that share one link", MOST_SHARING)
                        .inFile(upload.name());
            }
            return found;
        }
    }
}
