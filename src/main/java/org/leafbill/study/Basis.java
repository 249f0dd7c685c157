package org.leafbill.study;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.table.Table;
import org.leafbill.revise.Proposal;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.GeneralRules;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;

/**
 * A revision that a study rests on.
 *
 * @param side {@code present}, {@code proposed} or {@code both}
 * @param effective of a leaf; each figure of a schedule or statement has its own dates
 * @param notice what a reader must know about its figures, such as charges that they lack
 */
public record Basis(
        String side,
        String name,
        String status,
        boolean example,
        @Nullable LocalDate effective,
        String hash,
        @Nullable String notice) {
    private static final String BOTH = "both";

    /** The proposal's own revisions, and then the others that are cited on each side. */
    static List<Basis> list(Catalog catalog, Proposal proposal, Map<Proposal.Stage, Set<Publishable>> cited) {
        Map<String, Basis> found = new LinkedHashMap<>();
        BiConsumer<Proposal.Stage, Publishable> add = (stage, held) -> found.merge(
                held.name() + held.hash(),
                of(catalog, stage.word(), held),
                (first, again) -> first.side().equals(again.side()) ? first : of(catalog, BOTH, held));
        for (Proposal.Part part : proposal.parts()) {
            for (Proposal.Stage stage : Proposal.Stage.values()) {
                Stream.ofNullable(stage.of(part)).forEach(held -> add.accept(stage, held));
            }
        }
        cited.forEach((stage, all) -> all.stream()
                .sorted(Comparator.comparing(Publishable::edition))
                .forEach(held -> add.accept(stage, held)));
        return List.copyOf(found.values());
    }

    static Table table(List<Basis> revisions) {
        return Table.of(
                "Revisions",
                List.of("Side", "Revision", "Status", "Example", "Effective", "Hash", "Notice"),
                revisions,
                each -> Table.row(
                        each.side(),
                        each.name(),
                        each.status(),
                        each.example() ? "EXAMPLE, not a filed tariff" : null,
                        each.effective(),
                        each.hash(),
                        each.notice()));
    }

    private static Basis of(Catalog catalog, String side, Publishable held) {
        if (held.hash().equals(GeneralRules.noGenerator().hash())) {
            return new Basis(
                    side,
                    "Leafbill's rules for a customer with no generator",
                    "built in",
                    false,
                    null,
                    held.hash(),
                    null);
        }
        RevisionPair.Side named = RevisionPair.Side.ofAny(catalog, held);
        String notice = held instanceof ServiceSchedule schedule
                ? schedule.notice()
                : held instanceof FiledStatement statement ? statement.notice() : null;
        return new Basis(
                side,
                held.name(),
                named.status(),
                named.example(),
                held instanceof LeafRevision ? held.effective() : null,
                held.hash(),
                notice == null ? null : notice.strip());
    }
}
