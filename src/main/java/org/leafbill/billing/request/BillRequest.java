package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Fault;

/**
 * A bill request that has been read and checked.
 *
 * @param host the request's own account
 * @param interpretations the readings that the request chose
 * @param whyNot whether each bill lists the rules that did not apply
 */
public record BillRequest(
        Customer host,
        @Nullable Group remote,
        Carried opening,
        Map<String, String> interpretations,
        RuleChoice rules,
        boolean whyNot) {
    /**
     * A host's satellites, and how they are credited.
     *
     * @param changing the satellites whose share depends on the date, by id
     */
    public record Group(
            String crediting,
            BigDecimal hostShare,
            boolean pooled,
            List<Customer> satellites,
            Map<String, Membership> changing) {
        public Group(String crediting, BigDecimal hostShare, boolean pooled, List<Customer> satellites) {
            this(crediting, hostShare, pooled, satellites, Map.of());
        }
    }

    /** The host, then its satellites. */
    public List<Customer> customers() {
        List<Customer> all = new ArrayList<>(List.of(host));
        if (remote != null) {
            all.addAll(remote.satellites());
        }
        return all;
    }

    /** Points a fault that lies in a held schedule at the service class that chose it. */
    public Fault locate(Fault fault) {
        return customers().stream()
                .map(customer -> customer.locate(fault))
                .filter(placed -> !placed.equals(fault))
                .findFirst()
                .orElse(fault);
    }

    public BillRequest withInterpretations(Map<String, String> chosen) {
        return new BillRequest(host, remote, opening, chosen, rules, whyNot);
    }

    public BillRequest with(Customer otherHost, @Nullable Group otherGroup, Carried otherOpening) {
        return new BillRequest(otherHost, otherGroup, otherOpening, interpretations, rules, whyNot);
    }

    public BillRequest withRules(RuleChoice choice) {
        return new BillRequest(host, remote, opening, interpretations, choice, whyNot);
    }
}
