package org.leafbill.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.explain.Step;
import org.leafbill.input.Json;

/**
 * Finds where two explanations of one bill part. Steps agree if their inputs and outputs do, whatever their names and
 * words. Steps that only warn or that change nothing move no money, and are passed over.
 */
final class ImpactTrace {
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

    private ImpactTrace() {}

    static Impact.@Nullable Parting parting(Bill from, Bill to) {
        List<Step> before = telling(from);
        List<Step> after = telling(to);
        List<JsonNode> was = before.stream().map(ImpactTrace::figures).toList();
        List<JsonNode> is = after.stream().map(ImpactTrace::figures).toList();
        int left = firstUnmatched(was, is);
        int right = firstUnmatched(is, was);
        if (left == was.size() && right == is.size()) {
            return IntStream.range(0, left)
                    .filter(i -> !same(was.get(i), is.get(i)))
                    .mapToObj(i -> at(to, before.get(i), after.get(i)))
                    .findFirst()
                    .orElse(null);
        }
        if (left == was.size() || right == is.size()) {
            return left == was.size() ? at(to, null, after.get(right)) : at(to, before.get(left), null);
        }
        Step old = before.get(left);
        Step fresh = after.get(right);
        if (!old.rule().equals(fresh.rule())) {
            boolean oldFiresLater = fires(old, after.subList(right, after.size()));
            boolean freshFiresLater = fires(fresh, before.subList(left, before.size()));
            if (right < left || (right == left && oldFiresLater && !freshFiresLater)) {
                return at(to, null, fresh);
            }
            if (left < right || (freshFiresLater && !oldFiresLater)) {
                return at(to, old, null);
            }
        }
        return at(to, old, fresh);
    }

    private static boolean fires(Step step, List<Step> others) {
        return others.stream().anyMatch(other -> other.rule().equals(step.rule()));
    }

    private static List<Step> telling(Bill bill) {
        return bill.explanation().stream()
                .filter(step -> !step.inputs().isEmpty()
                        || !Set.of("warning").containsAll(step.outputs().keySet()))
                .toList();
    }

    private static JsonNode figures(Step step) {
        return Json.mapper().valueToTree(List.of(step.inputs(), step.outputs()));
    }

    private static int firstUnmatched(List<JsonNode> steps, List<JsonNode> others) {
        List<JsonNode> free = new ArrayList<>(others);
        for (int i = 0; i < steps.size(); i++) {
            JsonNode step = steps.get(i);
            int match = IntStream.range(0, free.size())
                    .filter(j -> same(step, free.get(j)))
                    .findFirst()
                    .orElse(-1);
            if (match < 0) {
                return i;
            }
            free.remove(match);
        }
        return steps.size();
    }

    /** 5 and 5.00 are the same figure. */
    private static boolean same(JsonNode one, JsonNode other) {
        return one.equals((a, b) -> plain(a).equals(plain(b)) ? 0 : 1, other);
    }

    private static JsonNode plain(JsonNode value) {
        return DECIMAL.matcher(value.asText()).matches()
                ? TextNode.valueOf(
                        new BigDecimal(value.asText()).stripTrailingZeros().toPlainString())
                : value;
    }

    private static Impact.Parting at(Bill bill, @Nullable Step from, @Nullable Step to) {
        String clause = Objects.requireNonNull(to == null ? from : to).clause();
        return new Impact.Parting(clause, bill.account(), bill.to(), said(from), said(to));
    }

    private static Impact.@Nullable Said said(@Nullable Step step) {
        return step == null ? null : new Impact.Said(step.step(), step.rule(), step.clause(), step.text());
    }
}
