package org.leafbill.revise;

import java.util.List;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;

/** What a proposal changes: the figures of its schedules and statements, and each of its leaves clause by clause. */
public record ProposalDiff(RevisionPair.Side from, RevisionPair.Side to, List<RateChange> rates, List<Diff> leaves) {
    public static ProposalDiff of(Catalog catalog, Rulebooks rulebooks, Proposal proposal) {
        return new ProposalDiff(
                proposal.side(catalog, Proposal.Stage.PRESENT),
                proposal.side(catalog, Proposal.Stage.PROPOSED),
                RateChanges.of(catalog, proposal),
                proposal.leafPairs().stream()
                        .map(pair -> Differ.diff(catalog, rulebooks, pair))
                        .toList());
    }
}
