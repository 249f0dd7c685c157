package org.leafbill.billing;

import java.util.List;
import java.util.Map;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.credit.Transfer;
import org.leafbill.billing.request.Pins;

/**
 * What one step gave.
 *
 * @param changed the new state of each account whose state the bill changed
 * @param transfers each move of credit, which together take the old states' balances to the new ones'
 */
public record Billed(Bill bill, Map<String, AccountState> changed, List<Transfer> transfers, Pins pins) {}
