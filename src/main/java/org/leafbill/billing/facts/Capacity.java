package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.Comparator;
import org.leafbill.billing.assessment.Assessment;
import org.leafbill.billing.assessment.AssessmentRequest;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Words;

/** The generating capacity that is connected or has applied. */
@Word(
        value = "The capacity already connected in the service area, and the queue of other applications.",
        no = "this is not an assessment")
public final class Capacity extends AssessmentFact {
    private final Claim served;

    Capacity(Verdict verdict) {
        super(verdict, "/connectedWindKw");
        served = journal.allow("how much room is left under the limit");
    }

    @Word(
            value = "Whether the request gives `connectedWindKw`.",
            yes = "the connected capacity is given",
            no = "the connected capacity is not given")
    public boolean known() {
        return verdict.request.connectedWindKw() != null;
    }

    @Word("Serves the applications made up to the day assessed in order of date, each if it fits under a figure in kW. "
            + "It gives the `Room` that is then left.")
    public void serveQueueUpTo(Figure limit) {
        served.settle();
        BigDecimal connected = verdict.request.connectedWindKw();
        if (connected == null) {
            throw journal.misuse("works out the room without the connected capacity. Add the condition \"known\"");
        }
        BigDecimal free = limit.number().subtract(connected).max(BigDecimal.ZERO);
        BigDecimal left = free;
        for (AssessmentRequest.Applicant earlier : verdict.request.queue().stream()
                .filter(other -> !other.appliedOn().isAfter(verdict.request.on()))
                .sorted(Comparator.comparing(AssessmentRequest.Applicant::appliedOn))
                .toList()) {
            boolean fits = earlier.ratedKw().compareTo(left) <= 0;
            left = fits ? left.subtract(earlier.ratedKw()) : left;
            verdict.queue.add(new Assessment.Queued(earlier.id(), earlier.ratedKw(), earlier.appliedOn(), fits));
        }
        BigDecimal room = left;
        int ahead = verdict.queue.size();
        verdict.roomKw = room;
        journal.explain(() -> new Note("The limit is " + limit.text() + " kW, and " + Words.number(connected)
                        + " kW is connected."
                        + (ahead == 0
                                ? ""
                                : " Of " + Words.count(ahead, "earlier application") + ", those that fit take "
                                        + Words.number(free.subtract(room)) + " kW.")
                        + " That leaves room for " + Words.number(room) + " kW.")
                .in("limitKw", limit.number())
                .in("connectedKw", connected)
                .in("queuedKw", free.subtract(room))
                .out("roomKw", room));
        journal.tell(new Room(verdict, room));
    }
}
