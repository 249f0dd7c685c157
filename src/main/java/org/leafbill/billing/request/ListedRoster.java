package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.leafbill.billing.credit.States;

/**
 * The satellites that a request lists, as one of the host's periods finds them.
 *
 * @param open those that have yet to have their final bill
 * @param day the first of that period
 * @param states tells which of those that have left still hold credit
 */
public record ListedRoster(BillRequest.Group group, Set<String> open, LocalDate day, States states) implements Roster {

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
        if (group.changing().isEmpty()) {
            return group.satellites();
        }
        return group.satellites().stream()
                .filter(satellite -> !hasLeft(satellite))
                .map(satellite -> {
                    Membership membership =
                            group.changing().get(satellite.account().id());
                    return membership == null
                            ? satellite
                            : satellite.with(satellite.account(), membership.shareOn(day));
                })
                .toList();
    }

    @Override
    public boolean isOpen(String satellite) {
        return open.contains(satellite);
    }

    @Override
    public List<Customer> departed() {
        return group.satellites().stream()
                .filter(satellite -> hasLeft(satellite)
                        && !states.of(satellite.account().id()).accrued().isEmpty())
                .toList();
    }

    private boolean hasLeft(Customer satellite) {
        Membership membership = group.changing().get(satellite.account().id());
        return membership != null && membership.hasLeft(day);
    }
}
