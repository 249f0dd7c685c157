package org.leafbill.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.leafbill.revise.Caution;

/**
 * Where a draft's review stands.
 *
 * @param etag the hash of the draft's files as they are now
 * @param approvalRequired whether the service publishes only what is approved
 * @param approvals those that stand: each is its giver's last verdict, and nothing has been edited since
 * @param objections the requests for changes that stand, likewise
 * @param impact the last study of the text as it is now, if there is one
 * @param steps everything done since the draft was started, oldest first
 */
public record Review(
        Stage state,
        String etag,
        boolean approvalRequired,
        List<DraftStep> approvals,
        List<DraftStep> objections,
        @Nullable DraftStep impact,
        List<Caution> warnings,
        List<DraftStep> steps) {
    /** How far it has come. An edit takes it back to drafting. */
    public enum Stage {
        DRAFTING,
        SUBMITTED,
        CHANGES_ASKED,
        APPROVED,
        PUBLISHED;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Works it out from a draft's whole log. Once it is published, it stays as it was then. */
    static Review of(List<DraftStep> log, String etag, String basis, boolean required, List<Caution> warnings) {
        List<DraftStep> steps = after(log, DraftStep.Deed.DISCARDED);
        DraftStep published = last(steps, DraftStep.Deed.PUBLISHED);
        String judged = published == null ? basis : published.basis();
        List<DraftStep> current = after(steps, DraftStep.Deed.SAVED).stream()
                .filter(step -> step.basis().equals(judged))
                .toList();
        List<DraftStep> verdicts = new ArrayList<>();
        for (DraftStep step : current) {
            if (step.kind() == DraftStep.Deed.APPROVED || step.kind() == DraftStep.Deed.CHANGES_ASKED) {
                verdicts.removeIf(earlier -> earlier.by().is(step.by()));
                verdicts.add(step);
            }
        }
        List<DraftStep> approvals = only(verdicts, DraftStep.Deed.APPROVED);
        List<DraftStep> objections = only(verdicts, DraftStep.Deed.CHANGES_ASKED);
        Stage stage;
        if (published != null) {
            stage = Stage.PUBLISHED;
        } else if (verdicts.isEmpty()) {
            stage = last(current, DraftStep.Deed.SUBMITTED) == null ? Stage.DRAFTING : Stage.SUBMITTED;
        } else {
            stage = objections.isEmpty() ? Stage.APPROVED : Stage.CHANGES_ASKED;
        }
        DraftStep impact =
                last(steps.stream().filter(step -> step.basis().equals(judged)).toList(), DraftStep.Deed.STUDIED);
        return new Review(
                stage,
                published == null ? etag : published.etag(),
                required,
                approvals,
                objections,
                impact,
                warnings,
                steps);
    }

    /** Whether the step is an approval that no longer counts. */
    public boolean voided(DraftStep step) {
        return step.kind() == DraftStep.Deed.APPROVED && !approvals.contains(step);
    }

    /** Who approves, as the sealed record names them. */
    public List<String> reviewers() {
        return approvals.stream().map(step -> step.by().inFull()).toList();
    }

    /** The steps since the last of a kind. */
    static List<DraftStep> after(List<DraftStep> steps, DraftStep.Deed kind) {
        DraftStep last = last(steps, kind);
        return steps.subList(last == null ? 0 : steps.indexOf(last) + 1, steps.size());
    }

    static @Nullable DraftStep last(List<DraftStep> steps, DraftStep.Deed kind) {
        List<DraftStep> all = only(steps, kind);
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    private static List<DraftStep> only(List<DraftStep> steps, DraftStep.Deed kind) {
        return steps.stream().filter(step -> step.kind() == kind).toList();
    }
}
