package org.leafbill.billing.request;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Exactly what a bill was made from, so that it can be made again whatever has been published since.
 *
 * @param leaves the hash of each leaf revision, the main one first
 * @param schedules the revision of the rate schedule, by service class
 * @param statements the revision of each held statement that was read, by name
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Pins(List<String> leaves, Map<String, Integer> schedules, Map<String, Integer> statements) {
    /** Stored pins leave out what is empty. */
    public Pins {
        schedules = Objects.requireNonNullElse(schedules, Map.of());
        statements = Objects.requireNonNullElse(statements, Map.of());
    }
}
