package org.leafbill.audit;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Billed;
import org.leafbill.billing.Due;
import org.leafbill.billing.request.BillRequest;

/**
 * One bill of an audit: its place in the order of billing, the right bill, and the row that says what was billed.
 *
 * @param open the satellites that have yet to have their final bill
 * @param row null where nothing was given as billed, as for the host of a subscriber who has only its own bills
 */
record DueBill(
        int index,
        BillRequest request,
        Due due,
        Set<String> open,
        Billed right,
        @Nullable BilledRow row) {
    String account() {
        return due.account();
    }

    String host() {
        return request.host().account().id();
    }

    /** Whose balance this bill shows: its own account's, or the host's where a group draws on one. */
    String holder() {
        return sharesOneBalance(request) ? host() : account();
    }

    /** A group names its kind of crediting only where its accounts have no banks of their own. */
    static boolean sharesOneBalance(BillRequest request) {
        return request.remote() != null && !request.remote().crediting().isEmpty();
    }
}
