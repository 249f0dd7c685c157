package org.leafbill.formats.rates;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafbill.exact.Words;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.rates.Price;

/**
 * The tiers of one period of a URDB record.
 *
 * @param daily whether each {@code max} is for one day
 */
record UrdbTiers(List<Price.Block> blocks, boolean daily) {
    private static final Set<String> FIELDS = Set.of("rate", "adj", "max", "unit");
    private static final Pattern UNLIMITED = Pattern.compile("(?i)[1-9](\\.\\d+)?e\\+?3\\d|[1-9]\\d{30,39}(\\.0+)?");

    /** Reads a period of the structure called {@code name}, whose tiers should be counted in {@code unit}. */
    static UrdbTiers read(Field period, String name, String unit, Omissions omissions) {
        List<Field> tiers = period.items(Limits.BLOCKS);
        if (period.isList() && tiers.isEmpty()) {
            period.fault("This period has no tiers, so it has no price.");
        }
        List<Price.Block> blocks = new ArrayList<>();
        Set<String> units = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        BigDecimal floor = BigDecimal.ZERO;
        for (Field tier : tiers) {
            tier.entries().forEach((key, value) -> {
                if (!FIELDS.contains(key)) {
                    omissions.unread(name + "." + key, value);
                }
            });
            if (!tier.get("rate").present()) {
                omissions.add(name + ".rate", "A tier has no rate, so its price is its adjustment alone.");
            }
            BigDecimal max =
                    isUnlimited(tier.get("max")) ? null : tier.get("max").amount();
            if (blocks.size() == tiers.size() - 1) {
                if (max != null) {
                    omissions.add(name + ".max", "The last tier has an end, but its price is used beyond that too.");
                }
                max = null;
            } else if (max == null || max.compareTo(floor) <= 0) {
                tier.get("max").fault("Each tier but the last needs a max above that of the tier before it.");
            } else {
                floor = max;
                units.add(Objects.requireNonNullElse(tier.get("unit").text(), unit)
                        .strip());
            }
            blocks.add(new Price.Block(max, price(tier)));
        }
        if (units.size() == 1 && units.contains("kWh daily")) {
            omissions.add(
                    name + ".unit",
                    "Daily tiers are multiplied by the days of each month, with 28 for February, not by a bill's days.");
            return new UrdbTiers(blocks, true);
        }
        units.remove(unit);
        if (!units.isEmpty()) {
            omissions.add(
                    name + ".unit",
                    "Tiers counted in " + Spelling.quote(Words.all(units))
                            + " are left out, and the first tier's price is charged throughout.");
            return new UrdbTiers(List.of(new Price.Block(null, blocks.get(0).rate())), false);
        }
        return new UrdbTiers(blocks, false);
    }

    /** Records write a tier that has no limit as 1e38. */
    private static boolean isUnlimited(Field max) {
        return max.node() instanceof Node.Scalar number
                && UNLIMITED.matcher(String.valueOf(number.text())).matches();
    }

    static BigDecimal days(int month) {
        return BigDecimal.valueOf(Month.of(month + 1).minLength());
    }

    boolean free() {
        return blocks.stream().allMatch(block -> block.rate().signum() == 0);
    }

    /** The figure or the blocks, as a charge gives them, for a month counted from 0. */
    Object in(int month) {
        if (blocks.size() == 1) {
            return blocks.get(0).rate();
        }
        return blocks.stream()
                .map(block -> {
                    Map<String, Object> written = new LinkedHashMap<>();
                    BigDecimal upTo = block.upTo();
                    if (upTo != null) {
                        written.put("upTo", daily ? upTo.multiply(days(month)) : upTo);
                    }
                    written.put("rate", block.rate());
                    return written;
                })
                .toList();
    }

    private static BigDecimal price(Field tier) {
        if (tier.isObject() && !tier.get("adj").present()) {
            tier.get("rate").required();
        }
        return Stream.of("rate", "adj")
                .map(part -> tier.get(part).decimal())
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
