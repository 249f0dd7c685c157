package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;

/** One value of a remembered series, with the first and last day of service of the bill that left it. */
public record Memo(LocalDate first, LocalDate last, BigDecimal value) {

    static @Nullable Memo read(Field item) {
        if (!item.object("first", "last", "value")) {
            return null;
        }
        LocalDate first = item.get("first").required().date();
        LocalDate last = item.get("last").required().date();
        BigDecimal value = item.get("value").required().decimal();
        return first == null || last == null || value == null ? null : new Memo(first, last, value);
    }
}
