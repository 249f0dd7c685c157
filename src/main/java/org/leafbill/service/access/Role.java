package org.leafbill.service.access;

import java.util.Locale;

/** What a caller may do. Each role is granted by itself; none includes another. */
public enum Role {
    READ,
    BILL,
    EDIT,
    PUBLISH;

    /** Its name in a token. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
