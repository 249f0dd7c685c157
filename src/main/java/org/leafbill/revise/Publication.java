package org.leafbill.revise;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.leafbill.tariff.Event;

/**
 * An event that has just been recorded, as its caller is told of it.
 *
 * @param reviewers those whose approval stood when it was published
 */
public record Publication(
        String event,
        int encoding,
        LocalDate effective,
        String by,
        Instant at,
        String reason,
        String rulesHash,
        List<String> reviewers,
        List<Caution> warnings) {
    public static Publication of(Event event, List<Caution> warnings) {
        return new Publication(
                event.event(),
                event.encoding(),
                event.effective(),
                event.by(),
                event.at(),
                event.reason(),
                event.hash(),
                event.reviewers(),
                warnings);
    }
}
