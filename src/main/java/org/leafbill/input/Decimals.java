package org.leafbill.input;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a decimal within the stated limits, without ever expanding an absurd exponent. */
public final class Decimals {
    private static final int LONGEST = 100;

    private Decimals() {}

    /** The number, or null if the text is not one or is past the limits. */
    public static @Nullable BigDecimal parse(String text) {
        BigDecimal value = unchecked(text);
        if (value == null) {
            return null;
        }
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if ((long) value.precision() - value.scale() > Limits.WHOLE_DIGITS) {
            return null;
        }
        BigDecimal trimmed = value.scale() > Limits.DECIMALS ? value.stripTrailingZeros() : value;
        if (trimmed.scale() > Limits.DECIMALS) {
            return null;
        }
        return trimmed.scale() < 0 ? trimmed.setScale(0) : trimmed;
    }

    /** Why {@link #parse} gave null. */
    public static String complaint(String text) {
        if (text.strip().matches("[-+]?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?")) {
            return Spelling.quote(text) + " is out of range. A number may have " + Limits.WHOLE_DIGITS
                    + " digits before the point and " + Limits.DECIMALS + " after it.";
        }
        return Spelling.quote(text) + " is not a number. Write it like 1250.5, with no unit or thousands separator.";
    }

    private static @Nullable BigDecimal unchecked(String text) {
        try {
            return text.length() > LONGEST ? null : new BigDecimal(text.strip());
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }
}
