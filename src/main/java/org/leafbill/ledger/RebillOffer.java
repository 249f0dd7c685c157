package org.leafbill.ledger;

import java.math.BigDecimal;
import java.util.List;
import org.leafbill.input.Node;

/**
 * The rebill that would do what a 409 refused.
 *
 * @param request send it as it is to the account's {@code rebills} to post it
 * @param changes the first hundred
 */
public record RebillOffer(
        String account, Node.Fields request, BigDecimal amountDueChange, int reversed, List<BillChange> changes) {
    static final int MOST_CHANGES = 100;
}
