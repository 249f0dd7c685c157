package org.leafbill.billing;

import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Conversion;
import org.leafbill.billing.request.Arrangement;
import org.leafbill.billing.request.Customer;
import org.leafbill.usage.Period;

/**
 * A bill that is yet to be worked out.
 *
 * @param period one of the customer's periods
 * @param conversion how the credit changes unit before this bill, if the account's terms say that it does
 */
public record Due(
        Arrangement arrangement,
        Customer customer,
        Period period,
        @Nullable Conversion conversion) {
    public String account() {
        return customer.account().id();
    }
}
