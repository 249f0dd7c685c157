package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.util.List;

/** A host's satellites, as one bill finds them. Only a host's bill, or one of a small group, asks for the lists. */
public interface Roster {
    /** Empty where the terms give none. */
    String crediting();

    BigDecimal hostShare();

    /** Whether the satellites draw on one pool instead of having shares. */
    boolean pooled();

    /** How many satellites there are. */
    int size();

    /** Every satellite, with its share. Their usage is not read. */
    List<Customer> satellites();

    /** Whether a satellite has yet to have its final bill. */
    boolean isOpen(String satellite);

    /** The satellites that have left the host, without closing, since its last bill. */
    List<Customer> departed();
}
