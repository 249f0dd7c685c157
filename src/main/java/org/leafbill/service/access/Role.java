package org.leafbill.service.access;

/** What a caller may do. Each role is granted by itself; none includes another. */
public enum Role {
    READ,
    BILL,
    EDIT,
    PUBLISH
}
