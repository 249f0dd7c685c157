package org.leafbill.formats.usage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One meter's channels. Delivered and received energy are worked out from the others where they were not given. */
public final class UsagePoint {
    private final int number;
    private final Map<Channel, Track> tracks = new EnumMap<>(Channel.class);
    private final NavigableMap<Long, NavigableSet<BigDecimal>> demands = new TreeMap<>();
    private final List<Span> splitBySign = new ArrayList<>();
    private final List<Span> netted = new ArrayList<>();

    UsagePoint(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    /** A channel's readings, which may be none. */
    public Track track(Channel channel) {
        return tracks.computeIfAbsent(channel, absent -> new Track());
    }

    /** The channels that have readings. */
    public List<Channel> channels() {
        return Stream.of(Channel.values())
                .filter(each -> !track(each).isEmpty())
                .toList();
    }

    /** From the first reading of any channel to the last. */
    public Span whole() {
        return channels().stream()
                .map(each -> track(each).whole())
                .reduce(Span::with)
                .orElseThrow();
    }

    /** The billed demands by the start of their reads. More than one for a read is a conflict. */
    public NavigableMap<Long, NavigableSet<BigDecimal>> demands() {
        return demands;
    }

    /** Where only a net reading was given. */
    public List<Span> splitBySign() {
        return splitBySign;
    }

    /** Where load and generation stand in for a meter. */
    public List<Span> netted() {
        return netted;
    }

    void settle() {
        tracks.values().forEach(Track::settle);
        if (!track(Channel.NET).isEmpty()) {
            splitNet();
            settleDirections();
        }
        if (!track(Channel.LOAD).isEmpty() && !track(Channel.GENERATED).isEmpty()) {
            netLoad();
            settleDirections();
        }
    }

    /** Takes what some files gave as delivered to be net readings that happen never to be negative. */
    void readAsNet(Set<Integer> files) {
        Track delivered = track(Channel.DELIVERED);
        for (int i = 0; i < delivered.size(); i++) {
            if (files.contains(delivered.origin(i).file()) && !has(Channel.RECEIVED, delivered.span(i))) {
                track(Channel.RECEIVED)
                        .add(delivered.span(i), BigDecimal.ZERO, delivered.isEstimate(i), delivered.origin(i));
            }
        }
        settleDirections();
    }

    private void settleDirections() {
        track(Channel.DELIVERED).settle();
        track(Channel.RECEIVED).settle();
    }

    /** Beside one direction a net reading gives the other exactly; alone, only its sign says which way it went. */
    private void splitNet() {
        Track net = track(Channel.NET);
        for (int i = 0; i < net.size(); i++) {
            Span span = net.span(i);
            if (has(Channel.DELIVERED, span) && has(Channel.RECEIVED, span)) {
                continue;
            }
            BigDecimal delivered = exactly(Channel.DELIVERED, span);
            BigDecimal received = exactly(Channel.RECEIVED, span);
            if (delivered != null && delivered.compareTo(net.kwh(i)) >= 0) {
                track(Channel.RECEIVED).add(span, delivered.subtract(net.kwh(i)), net.isEstimate(i), net.origin(i));
            } else if (received != null && received.add(net.kwh(i)).signum() >= 0) {
                track(Channel.DELIVERED).add(span, received.add(net.kwh(i)), net.isEstimate(i), net.origin(i));
            } else {
                addBySign(span, net.kwh(i), net.isEstimate(i), net.origin(i));
                Span.append(splitBySign, span);
            }
        }
    }

    /** Nets load and generation over each shortest stretch that whole readings of both cover. */
    private void netLoad() {
        Track load = track(Channel.LOAD);
        Track made = track(Channel.GENERATED);
        int l = 0;
        int m = 0;
        while (l < load.size() && m < made.size()) {
            long from = load.span(l).from();
            if (from < made.span(m).from()) {
                l++;
                continue;
            }
            if (from > made.span(m).from()) {
                m++;
                continue;
            }
            Track.Origin origin = load.origin(l);
            BigDecimal net = BigDecimal.ZERO;
            boolean estimate = false;
            long loadEnd = from;
            long madeEnd = from;
            do {
                if (loadEnd <= madeEnd && l < load.size() && load.span(l).from() == loadEnd) {
                    net = net.add(load.kwh(l));
                    estimate |= load.isEstimate(l);
                    loadEnd = load.span(l++).to();
                } else if (madeEnd < loadEnd && m < made.size() && made.span(m).from() == madeEnd) {
                    net = net.subtract(made.kwh(m));
                    estimate |= made.isEstimate(m);
                    madeEnd = made.span(m++).to();
                } else {
                    break;
                }
            } while (loadEnd != madeEnd);
            Span span = new Span(from, loadEnd);
            if (loadEnd == madeEnd && !(has(Channel.DELIVERED, span) && has(Channel.RECEIVED, span))) {
                addBySign(span, net, estimate, origin);
                Span.append(netted, span);
            }
        }
    }

    private void addBySign(Span span, BigDecimal net, boolean estimate, Track.Origin origin) {
        track(Channel.DELIVERED).add(span, net.max(BigDecimal.ZERO), estimate, origin);
        track(Channel.RECEIVED).add(span, net.negate().max(BigDecimal.ZERO), estimate, origin);
    }

    private boolean has(Channel channel, Span span) {
        return track(channel).during(span).findAny().isPresent();
    }

    private @Nullable BigDecimal exactly(Channel channel, Span span) {
        Track track = track(channel);
        int at = track.firstEndingAfter(span.from());
        return at < track.size() && track.span(at).equals(span) ? track.kwh(at) : null;
    }
}
