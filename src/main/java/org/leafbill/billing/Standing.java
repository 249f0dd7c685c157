package org.leafbill.billing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.request.RuleChoice;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.LeafSet;
import org.leafbill.tariff.ServiceSchedule;

/** Warnings about the revision and the rates behind an answer: that they are made up, drafts, or incomplete. */
public final class Standing {
    private Standing() {}

    public static List<Warning> warnings(LeafRevision revision, RuleChoice choice) {
        List<Warning> warnings = new ArrayList<>(0);
        if (revision.example()) {
            warnings.add(new Warning("example-revision", revision.id() + " is an example, not a filed tariff."));
        }
        if (revision.draft()) {
            warnings.add(new Warning("draft-revision", revision.id() + " is a draft. It bills nobody yet."));
        } else if (choice.named() != null) {
            warnings.add(new Warning(
                    "revision-named", revision.id() + " is used because it was named, whatever was in force."));
        }
        return warnings;
    }

    /** The same for each leaf of a set. Only the one that was named is said to be. */
    static List<Warning> warnings(LeafSet leaves, RuleChoice choice) {
        List<Warning> warnings = new ArrayList<>(0);
        RuleChoice byDate = new RuleChoice(choice.catalog(), null);
        LeafRevision named = choice.pinned() ? null : choice.named();
        for (LeafRevision leaf : leaves.members()) {
            warnings.addAll(warnings(leaf, named != null && named.edition().equals(leaf.edition()) ? choice : byDate));
        }
        return warnings;
    }

    static List<Warning> warnings(FiledStatement statement) {
        List<Warning> warnings = new ArrayList<>(1);
        if (statement.example()) {
            warnings.add(new Warning(
                    "example-statement",
                    "The figures of " + statement.name()
                            + " are examples, not the utility's. This is not a real bill."));
        }
        if (statement.draft()) {
            warnings.add(new Warning("draft-statement", statement.name() + " is a draft. It bills nobody yet."));
        }
        if (statement.notice() != null) {
            warnings.add(new Warning(
                    "statement-notice",
                    statement.title() + ": " + statement.notice().strip()));
        }
        return warnings;
    }

    static List<Warning> warnings(@Nullable ServiceSchedule schedule) {
        if (schedule == null) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>(1);
        if (schedule.example()) {
            warnings.add(new Warning(
                    "example-rates",
                    "The rates of service class " + schedule.serviceClass()
                            + " are examples, not the utility's. This is not a real bill."));
        }
        if (schedule.draft()) {
            warnings.add(new Warning("draft-rates", "These rates are a draft. They bill nobody yet."));
        }
        if (schedule.notice() != null) {
            warnings.add(new Warning("rates-notice", schedule.notice().strip()));
        }
        return warnings;
    }
}
