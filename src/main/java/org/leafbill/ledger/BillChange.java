package org.leafbill.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a rebill does to one bill. A period that is new has no {@code before}, and one that is gone no {@code after}.
 *
 * @param clauses each step whose figures differ, in the order of the explanation
 */
public record BillChange(
        String account,
        String from,
        String to,
        @Nullable Side before,
        @Nullable Side after,
        BigDecimal amountDueChange,
        List<ClauseChange> clauses) {
    /** One version of the bill. */
    public record Side(int revision, String rulesHash, BigDecimal amountDue, BigDecimal paidOut, String carried) {}

    /** What one rule's step said before, and says now; empty where it did not fire. */
    public record ClauseChange(String clause, String rule, List<String> before, List<String> after) {}

    /** Whether two bills cite the same rules, rates and readings, and their steps have the same figures. */
    static boolean readAlike(JsonNode before, JsonNode after) {
        return Stream.of("leaf", "rulesHash", "schedule", "deliveredKwh", "receivedKwh", "lines", "interpretations")
                        .allMatch(field -> before.path(field).equals(after.path(field)))
                && Money.carried(before).sameBalances(Money.carried(after))
                && of(before, after).clauses.isEmpty();
    }

    /** Whether the customer owes or is paid another amount than was billed. */
    boolean movesMoney() {
        return before != null
                && (after == null
                        || amountDueChange.signum() != 0
                        || before.paidOut().compareTo(after.paidOut()) != 0);
    }

    static BillChange of(@Nullable JsonNode before, @Nullable JsonNode after) {
        JsonNode either = Objects.requireNonNull(after == null ? before : after);
        Map<List<String>, List<JsonNode>> was = byRule(before);
        Map<List<String>, List<JsonNode>> now = byRule(after);
        List<ClauseChange> clauses = Stream.concat(now.keySet().stream(), was.keySet().stream())
                .distinct()
                .filter(key -> !figures(was.get(key)).equals(figures(now.get(key))))
                .map(key -> new ClauseChange(key.get(0), key.get(1), sentences(was.get(key)), sentences(now.get(key))))
                .toList();
        return new BillChange(
                either.path("account").asText(),
                either.path("from").asText(),
                either.path("to").asText(),
                side(before),
                side(after),
                Money.dollars(after, "amountDue").subtract(Money.dollars(before, "amountDue")),
                clauses);
    }

    private static @Nullable Side side(@Nullable JsonNode bill) {
        return bill == null
                ? null
                : new Side(
                        bill.path("leaf").path("revision").asInt(),
                        bill.path("rulesHash").asText(),
                        Money.dollars(bill, "amountDue"),
                        Money.dollars(bill, "paidOut"),
                        Money.carried(bill).inWords());
    }

    /** The steps, by their clause and rule. A bill's turn in its day is left out: it counts only the bills posted by then. */
    private static Map<List<String>, List<JsonNode>> byRule(@Nullable JsonNode bill) {
        Map<List<String>, List<JsonNode>> steps = new LinkedHashMap<>();
        if (bill != null) {
            bill.path("explanation")
                    .valueStream()
                    .filter(step -> !step.path("inputs").has("satelliteBills"))
                    .forEach(step -> steps.computeIfAbsent(
                                    List.of(
                                            step.path("clause").asText(),
                                            step.path("rule").asText()),
                                    key -> new ArrayList<>())
                            .add(step));
        }
        return steps;
    }

    private static List<List<JsonNode>> figures(@Nullable List<JsonNode> steps) {
        return steps == null
                ? List.of()
                : steps.stream()
                        .map(step -> List.of(step.path("inputs"), step.path("outputs")))
                        .toList();
    }

    private static List<String> sentences(@Nullable List<JsonNode> steps) {
        return steps == null
                ? List.of()
                : steps.stream().map(step -> step.path("text").asText()).toList();
    }
}
