package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.Misuse;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.Customer;
import org.leafbill.billing.request.ListedRoster;
import org.leafbill.billing.request.Roster;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Fraction;

/** The remote net metering arrangement. */
@Word(
        value = "The remote net metering arrangement. Present on a host's bills and on its satellites'.",
        yes = "the request has satellites",
        no = "the request has no satellites")
public final class Remote extends Fact {
    final Roster group;
    private final boolean satellite;

    /** {@code open} holds the ids of the satellites that have not had their final bill. */
    public Remote(Journal journal, BillRequest.Group group, Set<String> open) {
        this(journal, new ListedRoster(group, open, LocalDate.MAX, account -> AccountState.NEW), false);
    }

    /** {@code satellite} is whether the bill is a satellite's. */
    public Remote(Journal journal, Roster group, boolean satellite) {
        super(journal, "/remote");
        this.group = group;
        this.satellite = satellite;
    }

    @Word("`monetary` or `volumetric`; empty where each satellite has a bank of its own.")
    public String crediting() {
        return group.crediting();
    }

    @Word(
            value = "Whether the satellites draw on one pool instead of having shares.",
            yes = "the satellites draw on one pool",
            no = "each satellite has a share")
    public boolean pooled() {
        return group.pooled();
    }

    @Word(
            value = "Whether any satellite has yet to have its final bill.",
            yes = "a satellite is still open",
            no = "no satellite is still open")
    public boolean anySatelliteOpen() {
        return satellite || !open().isEmpty();
    }

    @Word(value = "The sum of the open satellites' shares, as a fraction.", live = true)
    public Amount openShares() {
        if (satellite) {
            throw new Misuse("asks for all the shares on a satellite's bill, which knows only its own");
        }
        return Amount.of(
                Fraction.of(group.satellites().stream()
                        .filter(each -> group.isOpen(each.account().id()))
                        .map(Customer::share)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)),
                Dimension.NONE,
                "the open satellites' shares");
    }

    List<String> open() {
        return group.satellites().stream()
                .map(each -> each.account().id())
                .filter(group::isOpen)
                .toList();
    }
}
