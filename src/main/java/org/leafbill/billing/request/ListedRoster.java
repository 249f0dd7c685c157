package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** The satellites that a request lists, of which {@code open} have yet to have their final bill. */
public record ListedRoster(BillRequest.Group group, Set<String> open) implements Roster {
    @Override
    public String crediting() {
        return group.crediting();
    }

    @Override
    public BigDecimal hostShare() {
        return group.hostShare();
    }

    @Override
    public boolean pooled() {
        return group.pooled();
    }

    @Override
    public int size() {
        return group.satellites().size();
    }

    @Override
    public List<Customer> satellites() {
        return group.satellites();
    }

    @Override
    public boolean isOpen(String satellite) {
        return open.contains(satellite);
    }

    @Override
    public List<Customer> departed() {
        return List.of();
    }
}
