package org.leafbill.billing.facts;

import java.util.Map;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.Rulebook;

/** The choice made for one open question. */
@Word("One switchable reading, as the request chose it or by default. A bill lists each one that a fired rule matched.")
public final class Reading extends Fact {
    private final String id;
    private final String choice;

    public Reading(Journal journal, String id, String choice) {
        super(journal, "/interpretations/" + id);
        this.id = id;
        this.choice = choice;
    }

    /** Tells the rules of each reading and figure that they name. */
    public static void tellAll(Journal journal, Map<String, String> chosen) {
        Rulebook rules = journal.rulebook();
        rules.leaves().defaults().forEach((id, usual) -> {
            if (rules.mentions(id)) {
                journal.tell(new Reading(journal, id, chosen.getOrDefault(id, usual)));
            }
        });
        rules.leaves().figures().forEach((name, figure) -> {
            if (rules.mentions(name)) {
                journal.tell(new Figure(journal, figure));
            }
        });
    }

    @Word("The question, such as `credit-scope`.")
    public String id() {
        return id;
    }

    @Word("The answer, such as `whole-bill`.")
    public String choice() {
        return choice;
    }
}
