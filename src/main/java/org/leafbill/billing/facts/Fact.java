package org.leafbill.billing.facts;

import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Words;
import org.leafbill.input.Spelling;

/** What every fact can do. The fields of a fact never change once the rules have been told of it. */
@Word("Verbs that every fact has.")
public abstract class Fact {
    final Journal journal;
    private final String pointer;

    Fact(Journal journal, String pointer) {
        this.journal = journal;
        this.pointer = pointer;
    }

    @Word("Adds a sentence to this step of the explanation.")
    public final void note(String text) {
        journal.explain(() -> new Note(text));
    }

    @Word("Adds a warning to the answer. Programs match on the code; people read the text.")
    public final void warn(String code, String text) {
        journal.explain(() -> new Note(text).out("warning", code));
        journal.warn(code, text);
    }

    @Word("Refuses the request, pointing at the part of it that this fact came from.")
    public final void refuse(String text) {
        refuse(pointer, text);
    }

    @Word("Refuses the request, pointing at a field such as `/account/installedOn`.")
    public final void refuse(String field, String text) {
        note(text);
        journal.faults().add(field, text);
    }

    final String unit(String unit) {
        if (!Pocket.UNITS.contains(unit)) {
            throw journal.misuse(
                    "names the unit " + Spelling.quote(unit) + ". The units are " + Words.all(Pocket.UNITS));
        }
        return unit;
    }

    final Pocket dollarPocket(String unit) {
        if (unit(unit).equals(Pocket.KWH)) {
            throw journal.misuse("needs a unit of dollars here, not kwh");
        }
        return Pocket.of(unit);
    }
}
