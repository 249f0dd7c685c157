package org.leafbill.formats.usage;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.formats.Archives;
import org.leafbill.formats.UnreadFile;
import org.leafbill.formats.Upload;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;

/** All that some usage files hold, merged. It keeps times and amounts, and nothing that says whose they are. */
public final class Readings {
    public static final int MOST = 3_000_000;
    static final int MOST_SPANS = 100_000;

    private static final int MOST_NOTES = 50;
    private static final List<UsageFormat> FORMATS =
            ServiceLoader.load(UsageFormat.class, UsageFormat.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private final List<Source> files = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<UsagePoint> points = new ArrayList<>();

    /** A file in a zip or folder that could not be read, and the channels that it was seen to hold. */
    private record Unread(UnreadFile file, Set<Channel> channels) {}

    /** A file that was read, and as what. */
    public record Source(String name, String format) {}

    Readings() {}

    /**
     * Reads files and zips, telling each one's format by its content.
     *
     * @param load files whose one kind of reading is the site's load, whatever they call it
     * @param generation the same, for the generator's output
     */
    public static Readings of(List<Upload> usage, List<Upload> load, List<Upload> generation, ReadOptions options) {
        Readings readings = new Readings();
        Meters meters = new Meters();
        List<Unread> unread = new ArrayList<>(readings.read(usage, null, options, meters));
        unread.addAll(readings.read(load, Channel.LOAD, options, meters));
        unread.addAll(readings.read(generation, Channel.GENERATED, options, meters));
        readings.points.addAll(meters.settled(readings.files, readings.notes::add));
        unread.forEach(readings::passOver);
        if (readings.points.isEmpty() && !readings.files.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    readings.files.stream()
                            .map(file -> Fault.in(file.name(), 0, "This file has no electricity usage."))
                            .toList());
        }
        readings.points.forEach(readings::noteRunningTotals);
        return readings;
    }

    /** What a file leaves out shows as a gap, unless it alone holds a channel. Then the rest would look whole. */
    private void passOver(Unread unread) {
        Set<Channel> held =
                points.stream().flatMap(point -> point.channels().stream()).collect(Collectors.toSet());
        if (held.contains(Channel.RECEIVED)) {
            held.add(Channel.NET);
        }
        if (points.isEmpty() || !held.containsAll(unread.channels())) {
            throw unread.file().why();
        }
        note("A file could not be read, and was passed over: " + unread.file().cause());
    }

    private void note(String sentence) {
        notes.add(
                notes.size() < MOST_NOTES || notes.contains(sentence)
                        ? sentence
                        : "The files gave rise to more notes than are listed. Inspect them one at a time.");
    }

    private void noteRunningTotals(UsagePoint point) {
        List<String> rising = point.channels().stream()
                .filter(channel -> point.track(channel).onlyRises())
                .map(Channel::word)
                .toList();
        if (!rising.isEmpty()) {
            notes.add("The " + Words.all(rising) + " readings"
                    + (points.size() == 1 ? "" : " of usage point " + point.number())
                    + " never fall, like a register's running total. Each is taken as the energy of its own interval. "
                    + "If they are running totals, give their differences instead.");
        }
    }

    private List<Unread> read(List<Upload> given, @Nullable Channel as, ReadOptions options, Meters meters) {
        List<Unread> unread = new ArrayList<>();
        for (Upload each : given) {
            for (Upload file : Archives.expand(each)) {
                FileSink sink = new FileSink(meters, file, files.size(), as);
                try {
                    formatOf(file)
                            .orElseThrow(() ->
                                    file.refusal(0, "This file holds NYISO prices, not usage. Give it as --prices."))
                            .read(file, options, sink);
                    files.add(sink.keep());
                    sink.notes().forEach(this::note);
                } catch (Refusal refusal) {
                    unread.add(new Unread(UnreadFile.of(file, refusal), sink.channels()));
                    meters.forget(files.size());
                }
            }
        }
        return unread;
    }

    /** Empty for a file of prices. */
    static Optional<UsageFormat> formatOf(Upload file) {
        return FORMATS.stream().filter(format -> format.recognises(file)).findFirst();
    }

    public List<Source> files() {
        return List.copyOf(files);
    }

    /** What the user should know about how the files were read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<UsagePoint> points() {
        return List.copyOf(points);
    }

    /** A fault at the place where a reading was written. */
    public Fault fault(Track.Origin origin, String detail) {
        return Fault.in(files.get(origin.file()).name(), origin.line(), detail);
    }

    /** "line 12 of usage.csv". */
    public String place(Track.Origin origin) {
        return (origin.line() > 0 ? "line " + origin.line() + " of " : "")
                + files.get(origin.file()).name();
    }
}
