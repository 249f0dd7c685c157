package org.leafbill.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;

/**
 * What a bill does in dollars and credit. Two bills with equal money differ at most in their words, and in what other
 * accounts held at the time.
 *
 * @param amounts its total charges, credit applied, amount due and payment
 * @param lines the sum of its lines, by code
 * @param moved the net change in each balance of each account
 * @param held the account's own balances afterwards
 */
record Money(
        List<BigDecimal> amounts,
        Map<String, BigDecimal> lines,
        Map<String, BigDecimal> moved,
        Map<String, BigDecimal> held) {

    static Money of(JsonNode bill, List<Entry> entries, Map<String, BigDecimal> held) {
        Map<String, BigDecimal> lines = new HashMap<>();
        bill.path("lines")
                .forEach(line -> lines.merge(line.path("code").asText(), dollars(line, "amount"), BigDecimal::add));
        Map<String, BigDecimal> moved = new HashMap<>();
        for (Entry entry : entries) {
            for (String holder : List.of(entry.from(), entry.to())) {
                if (Entry.isCredit(holder)) {
                    moved.merge(entry.pocket().key() + " " + holder, entry.changeFor(holder), BigDecimal::add);
                }
            }
        }
        return new Money(
                Stream.of("totalCharges", "creditApplied", "amountDue", "paidOut")
                        .map(field -> dollars(bill, field).stripTrailingZeros())
                        .toList(),
                plain(lines),
                plain(moved),
                plain(held));
    }

    static Map<String, BigDecimal> byKey(Map<Pocket, BigDecimal> balances) {
        Map<String, BigDecimal> byKey = new TreeMap<>();
        balances.forEach((pocket, amount) -> byKey.put(pocket.key(), amount));
        return byKey;
    }

    /** What a stored bill carried. */
    static Carried carried(JsonNode bill) {
        JsonNode carried = bill.path("carried");
        return carried.isObject() ? Nodes.stored(carried.toString(), Carried.class) : Carried.NOTHING;
    }

    static BigDecimal dollars(@Nullable JsonNode owner, String field) {
        return new BigDecimal(owner == null ? "0.00" : owner.path(field).asText("0.00"));
    }

    /** Without zeros, and with equal amounts written alike. */
    static Map<String, BigDecimal> plain(Map<String, BigDecimal> amounts) {
        Map<String, BigDecimal> plain = new HashMap<>(amounts);
        plain.values().removeIf(amount -> amount.signum() == 0);
        plain.replaceAll((name, amount) -> amount.stripTrailingZeros());
        return plain;
    }
}
