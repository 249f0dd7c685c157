package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of one leaf's live revisions governs each day. Dates decide, and on the same date the higher number does. */
final class Succession {
    private final List<LeafRevision> live;
    private final Map<Integer, Integer> supersedes = new HashMap<>();
    private final Function<Edition, Filed> stamps;

    /** Those that take effect, in the order in which they do. */
    private final List<LeafRevision> taking;

    /** @param held every published revision of the leaf, since one may be superseded by way of a cancelled one */
    Succession(List<LeafRevision> live, List<LeafRevision> held, Function<Edition, Filed> stamps) {
        this.live = live;
        this.stamps = stamps;
        held.forEach(each -> Optional.ofNullable(each.supersedes())
                .filter(older -> older < each.id().revision())
                .ifPresent(older -> supersedes.put(each.id().revision(), older)));
        taking = live.stream()
                .filter(each -> overtaker(each) == null)
                .sorted(Comparator.comparing(LeafRevision::effective))
                .toList();
    }

    List<LeafRevision> taking() {
        return taking;
    }

    /** Once a revision is cancelled, an earlier one comes back only if its own stamps say that it still stood. */
    @Nullable
    LeafRevision on(LocalDate day) {
        boolean latest = true;
        for (int i = taking.size() - 1; i >= 0; i--) {
            LeafRevision each = taking.get(i);
            if (!each.effective().isAfter(day)) {
                Filed filed = stamps.apply(each.edition());
                if (!filed.endedBy(day) && (latest || filed.cancelled() != null)) {
                    return each;
                }
                latest = false;
            }
        }
        return null;
    }

    Tenure tenure(LeafRevision revision) {
        LeafRevision overtaker = overtaker(revision);
        if (overtaker != null) {
            return Tenure.never("revision " + overtaker.id().revision() + " superseded it on " + overtaker.effective());
        }
        List<LocalDate> turns = taking.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(each.effective()),
                        Stream.ofNullable(stamps.apply(each.edition()).cancelled())))
                .distinct()
                .sorted()
                .toList();
        LocalDate to = null;
        for (int i = turns.size() - 1; i >= 0; i--) {
            LeafRevision governing = on(turns.get(i));
            if (governing != null && governing.edition().equals(revision.edition())) {
                break;
            }
            to = turns.get(i);
        }
        return new Tenure(revision.effective(), to, null);
    }

    /** A higher revision that has its date, or that supersedes it before that date. */
    private @Nullable LeafRevision overtaker(LeafRevision revision) {
        int number = revision.id().revision();
        return live.stream()
                .filter(other -> other.id().revision() > number)
                .filter(other -> other.effective().equals(revision.effective())
                        || (other.effective().isBefore(revision.effective()) && follows(other, number)))
                .findFirst()
                .orElse(null);
    }

    private boolean follows(LeafRevision later, int number) {
        Integer at = supersedes.get(later.id().revision());
        while (at != null && at > number) {
            at = supersedes.get(at);
        }
        return at != null && at == number;
    }
}
