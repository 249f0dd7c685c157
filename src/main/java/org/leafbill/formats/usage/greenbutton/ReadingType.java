package org.leafbill.formats.usage.greenbutton;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leafbill.formats.usage.Channel;

/** What the codes of a ReadingType say about the readings that are tied to it. */
record ReadingType(Map<String, Long> codes) {
    private static final long WATT_HOURS = 72;

    /** Edited by hand, estimated (two ways), questionable, projected, mixed, and adjusted for weather. */
    private static final Set<Long> ESTIMATES = Set.of(7L, 8L, 9L, 10L, 12L, 13L, 15L);

    /** ESPI makes the direction optional. 8 and 10 name the quadrants in which real power flows in, and out. */
    private static final Map<Long, Channel> FLOWS = Map.of(
            0L,
            Channel.DELIVERED,
            1L,
            Channel.DELIVERED,
            8L,
            Channel.DELIVERED,
            4L,
            Channel.NET,
            19L,
            Channel.RECEIVED,
            10L,
            Channel.RECEIVED);

    /** None named, all three, or both legs of a split-phase service, with or without the neutral. */
    private static final Set<Long> ALL_PHASES = Set.of(0L, 224L, 225L, 768L, 769L, 784L);

    static boolean isEstimate(long quality) {
        return ESTIMATES.contains(quality);
    }

    boolean electric() {
        return code("commodity") <= 2 && code("uom") != 169;
    }

    /** Why these readings are not electric energy used in each interval, if they are not. */
    Optional<String> whyIgnored() {
        long commodity = code("commodity");
        long unit = code("uom");
        if (commodity == 7 || unit == 169) {
            return Optional.of("they measure gas");
        }
        if (commodity > 2) {
            return Optional.of("they do not measure electricity (commodity " + commodity + ")");
        }
        if (unit == 38 || code("kind") == 8) {
            return Optional.of("they measure demand, not energy");
        }
        if (unit != WATT_HOURS && unit != 0) {
            return Optional.of("their unit (uom " + unit + ") is not watt-hours");
        }
        long accumulation = code("accumulationbehaviour");
        if (accumulation != 0 && accumulation != 4) {
            return Optional.of("they are a register's running total or a spot value (accumulationBehaviour "
                    + accumulation + "), not the energy of each interval");
        }
        if (code("dataqualifier") == 8 || code("dataqualifier") == 9) {
            return Optional.of("they are highest or lowest values, not the energy of each interval");
        }
        long flow = code("flowdirection");
        return FLOWS.containsKey(flow)
                ? Optional.empty()
                : Optional.of("their flowDirection " + flow + " is not delivered (1), net (4) or received (19)");
    }

    /** What keeps readings that may well be electric energy from being read, if anything does. */
    Optional<String> fault() {
        if (code("uom") == 0) {
            return Optional.of("This ReadingType gives no unit (uom).");
        }

        long power = code("poweroftenmultiplier");
        return power < -12 || power > 12
                ? Optional.of("The powerOfTenMultiplier must be from -12 to 12.")
                : Optional.empty();
    }

    Channel channel() {
        return Objects.requireNonNull(FLOWS.get(code("flowdirection")));
    }

    BigDecimal kwh(BigDecimal value) {
        return value.movePointRight((int) code("poweroftenmultiplier") - 3);
    }

    boolean estimatedUnlessStated() {
        return isEstimate(code("defaultquality"));
    }

    /** Whether it counts only one time-of-use period, price tier or critical peak. */
    boolean partial() {
        return code("tou") != 0 || code("consumptiontier") != 0 || code("cpp") != 0;
    }

    /** The part of the usage that a reading counts, by its own codes and then by this type's. */
    Part part(Feed.Raw reading) {
        return new Part(
                reading.tou() != 0 ? reading.tou() : code("tou"),
                reading.tier() != 0 ? reading.tier() : code("consumptiontier"),
                reading.peak() != 0 ? reading.peak() : code("cpp"),
                ALL_PHASES.contains(code("phase")) ? 0 : code("phase"),
                code("flowdirection") != 0);
    }

    /** In seconds; 0 if it is not given. */
    long intervalLength() {
        return code("intervallength");
    }

    private long code(String name) {
        return codes.getOrDefault(name, 0L);
    }
}
