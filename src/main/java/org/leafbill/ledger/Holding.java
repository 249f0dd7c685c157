package org.leafbill.ledger;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;

/**
 * The credit that one account itself holds now, as against its group's.
 *
 * @param own all of it, in whichever books
 * @param withHosts the parts of that which are in the book of a host, present or past
 * @param satellitesHold whether satellites, present or past, hold any of the credit in this account's book
 */
public record Holding(Carried own, List<WithHost> withHosts, boolean satellitesHold) {
    /** What the account holds in one host's book. */
    public record WithHost(String host, Carried credit) {}

    static Holding of(Directory directory, Accounts.Summary account) {
        String id = account.id();
        AccountState state = Book.storedBefore(directory.sql, id, id, StoredDays.LATEST);
        boolean shared = state.satellitesHold().values().stream().anyMatch(amount -> amount.signum() != 0);
        Carried book = account.host() == null ? account.balance() : Book.balance(directory, id);
        Map<Pocket, BigDecimal> own = new LinkedHashMap<>(shared ? state.balances() : book.balances());
        List<WithHost> withHosts = new ArrayList<>();
        for (String host : directory.hosts(id).keySet()) {
            Map<Pocket, BigDecimal> held = Book.storedBefore(directory.sql, host, id, StoredDays.LATEST)
                    .balances();
            if (!held.isEmpty()) {
                withHosts.add(new WithHost(host, Carried.of(held, null)));
                held.forEach((pocket, amount) -> own.merge(pocket, amount, BigDecimal::add));
            }
        }
        return new Holding(Carried.of(own, null), withHosts, shared);
    }
}
