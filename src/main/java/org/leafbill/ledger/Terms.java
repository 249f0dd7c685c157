package org.leafbill.ledger;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Node;

/**
 * An account's settings from one date on.
 *
 * @param from null for the settings that it starts with
 * @param document {@code account} and {@code rates}, and for a host {@code opening}, {@code interpretations},
 *     {@code remote} and {@code conversion}
 * @param number the change that made them, by which it can be moved or withdrawn
 * @param patch what that change named, unless it gave the whole terms
 * @param withdrawn true if the change was taken back
 */
public record Terms(
        @Nullable LocalDate from,
        Node.Fields document,
        String by,
        Instant at,
        int number,
        Node.@Nullable Fields patch,
        @Nullable Boolean withdrawn) {

    public Terms(@Nullable LocalDate from, Node.Fields document, String by, Instant at) {
        this(from, document, by, at, 0, null, null);
    }
}
