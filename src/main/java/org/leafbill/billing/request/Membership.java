package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;

/**
 * A satellite's place in its group over time. A change holds from the first of the host's periods that starts on or
 * after its date.
 *
 * @param shares its share from each date; before the first it has none
 * @param leftOn the day from which it is no longer a satellite, though its account stays open
 */
public record Membership(
        NavigableMap<LocalDate, BigDecimal> shares,
        @Nullable LocalDate leftOn) {
    private static final int MOST_CHANGES = 600;

    /** Reads a satellite's {@code share}, which is a fraction or a list of dated ones, and its {@code leftOn}. */
    static Membership read(Field satellite) {
        NavigableMap<LocalDate, BigDecimal> shares = new TreeMap<>();
        Field given = satellite.get("share");
        if (given.isList()) {
            for (Field item : given.items(MOST_CHANGES)) {
                if (item.object("from", "share")) {
                    LocalDate from = Objects.requireNonNullElse(item.get("from").date(), LocalDate.MIN);
                    BigDecimal share = TermsReader.share(item.get("share").required());
                    if (share != null && shares.put(from, share) != null) {
                        item.fault("Another share starts on the same date.");
                    }
                }
            }
        } else {
            Optional.ofNullable(TermsReader.share(given)).ifPresent(share -> shares.put(LocalDate.MIN, share));
        }
        return new Membership(shares, satellite.get("leftOn").date());
    }

    /** Whether anything about it depends on the date. */
    boolean changes() {
        return leftOn != null || shares.higherKey(LocalDate.MIN) != null;
    }

    boolean hasLeft(LocalDate day) {
        return leftOn != null && !day.isBefore(leftOn);
    }

    BigDecimal shareOn(LocalDate day) {
        Map.Entry<LocalDate, BigDecimal> share = shares.floorEntry(day);
        return share == null || hasLeft(day) ? BigDecimal.ZERO : share.getValue();
    }

    /** Adds to a group's running changes in the sum of its shares. */
    void addTo(NavigableMap<LocalDate, BigDecimal> changes) {
        BigDecimal before = BigDecimal.ZERO;
        for (LocalDate day : Stream.concat(shares.keySet().stream(), Stream.ofNullable(leftOn))
                .sorted()
                .toList()) {
            changes.merge(day, shareOn(day).subtract(before), BigDecimal::add);
            before = shareOn(day);
        }
    }
}
