package org.leafbill.ledger;

/** The ways to change an account's terms. A rebill takes each under a field of its own. */
public enum TermsEdit {
    /** The whole terms, with an optional {@code from}. */
    WHOLE("change"),
    /** A merge patch of the terms, with an optional {@code from}. */
    PATCH("patch"),
    /** The number of a {@code change}, and the date {@code from} which it is to apply instead. */
    MOVE("move"),
    /** The number of a {@code change} to take back. */
    WITHDRAWAL("withdraw");

    final String rebillField;

    TermsEdit(String rebillField) {
        this.rebillField = rebillField;
    }
}
