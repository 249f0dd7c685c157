package org.leafbill.billing;

import java.util.ArrayList;
import java.util.List;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.request.RuleChoice;
import org.leafbill.tariff.LeafRevision;

/** Warnings about the revision behind an answer: that it is made up, a draft, or used out of its time. */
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
}
