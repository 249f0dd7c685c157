package org.leafbill.exact;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;

/** Figures as a sentence prints them. A figure that had to be shortened says "about". */
public final class Words {
    private Words() {}

    public static String dollars(BigDecimal amount) {
        return (amount.signum() < 0 ? "-$" : "$") + grouped(amount.abs(), 2);
    }

    public static String kwh(Fraction energy) {
        return number(energy) + " kWh";
    }

    public static String kwh(BigDecimal energy) {
        return kwh(Fraction.of(energy));
    }

    public static String number(Fraction value) {
        return (value.endsWithin(3) ? "" : "about ") + grouped(value.rounded(3), 0);
    }

    public static String number(BigDecimal value) {
        return grouped(value, 0);
    }

    /** A number with up to eight decimals. */
    public static String exact(Fraction value) {
        return (value.endsWithin(8) ? "" : "about ") + grouped(value.rounded(8), 0);
    }

    public static String rate(Fraction rate) {
        return (rate.endsWithin(8) ? "" : "about ") + dollars(rate.rounded(8));
    }

    public static String percent(Fraction share) {
        return number(share.times(BigDecimal.valueOf(100))) + "%";
    }

    public static String count(long count, String noun) {
        return number(BigDecimal.valueOf(count)) + " " + noun + (count == 1 ? "" : "s");
    }

    /** "a, b and c". */
    public static String all(Collection<String> items) {
        return joined(List.copyOf(items), " and ");
    }

    /** "a, b or c". */
    public static String any(Collection<String> items) {
        return joined(List.copyOf(items), " or ");
    }

    private static String joined(List<String> items, String last) {
        int end = items.size() - 1;
        return end < 1 ? String.join("", items) : String.join(", ", items.subList(0, end)) + last + items.get(end);
    }

    private static String grouped(BigDecimal value, int leastDecimals) {
        BigDecimal plain = value.stripTrailingZeros();
        StringBuilder text = new StringBuilder(
                plain.setScale(Math.max(plain.scale(), leastDecimals)).toPlainString());
        int point = text.indexOf(".");
        int start = value.signum() < 0 ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > start; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
