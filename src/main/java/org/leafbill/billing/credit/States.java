package org.leafbill.billing.credit;

import java.util.Collection;
import java.util.List;

/** Where a bill finds what each account held before it. A bill asks only for the accounts that it needs. */
public interface States {
    /** {@link AccountState#NEW} for an account that has no state yet. */
    AccountState of(String account);

    /** Accounts that may have a state although the group's roster does not name them. */
    default Collection<String> others() {
        return List.of();
    }
}
