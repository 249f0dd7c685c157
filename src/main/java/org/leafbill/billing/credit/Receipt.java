package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;

/**
 * Credit that a bill of the host gave to one satellite.
 *
 * @param first with {@code last}, the days of service of the host's bill
 * @param working how the amount was worked out
 */
public record Receipt(
        String host,
        LocalDate first,
        LocalDate last,
        String balance,
        BigDecimal amount,
        String clause,
        String working) {

    static @Nullable Receipt read(Field item) {
        if (!item.object("host", "first", "last", "balance", "amount", "clause", "working")) {
            return null;
        }
        LocalDate first = item.get("first").required().date();
        LocalDate last = item.get("last").required().date();
        BigDecimal amount = item.get("amount").required().amount();
        Function<String, String> text =
                name -> Objects.requireNonNullElse(item.get(name).required().text(), "");
        return first == null || last == null || amount == null
                ? null
                : new Receipt(
                        text.apply("host"),
                        first,
                        last,
                        text.apply("balance"),
                        amount,
                        text.apply("clause"),
                        text.apply("working"));
    }
}
