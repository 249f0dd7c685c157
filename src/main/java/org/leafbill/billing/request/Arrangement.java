package org.leafbill.billing.request;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What all the bills of an account, or of a host and its satellites, have in common.
 *
 * @param host the account whose utility and option govern
 * @param interpretations the readings that were chosen
 * @param whyNot whether each bill lists the rules that did not apply
 */
public record Arrangement(
        AccountDetails host,
        @Nullable Roster remote,
        Map<String, String> interpretations,
        RuleChoice rules,
        boolean whyNot) {
    public Arrangement with(@Nullable Roster other) {
        return new Arrangement(host, other, interpretations, rules, whyNot);
    }
}
