package org.leafbill.formats.usage;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** What one file gave to one usage point, kept so that files can be compared before they are read as one meter. */
final class Contribution {
    private final int file;
    private final Set<Channel> channels = EnumSet.noneOf(Channel.class);
    private Span whole;
    private List<String> names = List.of();
    private boolean undirected;

    Contribution(int file, Span first) {
        this.file = file;
        this.whole = first;
    }

    int file() {
        return file;
    }

    void add(Channel channel, Span span) {
        channels.add(channel);
        whole = whole.with(span);
    }

    /** A spreadsheet drops leading zeros and changes punctuation, so neither tells two names apart. */
    void identify(String name, boolean hasNoDirection) {
        names = Stream.of(name.toLowerCase(Locale.ROOT).split("/", -1))
                .map(part -> part.replaceAll("[^a-z0-9]", "").replaceFirst("^0+(?=.)", ""))
                .toList();
        undirected = hasNoDirection;
    }

    /** Whether both name an account, a service or a meter in the same place, and name it differently. */
    boolean isOfAnotherMeterThan(Contribution other) {
        for (int i = 0; names.size() == other.names.size() && i < names.size(); i++) {
            if (!names.get(i).isEmpty()
                    && !other.names.get(i).isEmpty()
                    && !names.get(i).equals(other.names.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether both say how much went the same way at the same time. */
    boolean competesWith(Contribution other) {
        return whole.from() < other.whole.to()
                && other.whole.from() < whole.to()
                && (channels.contains(Channel.NET)
                        || other.channels.contains(Channel.NET)
                        || channels.stream().anyMatch(other.channels::contains));
    }

    boolean isUndirected(Channel readAs) {
        return undirected && channels.contains(readAs);
    }
}
