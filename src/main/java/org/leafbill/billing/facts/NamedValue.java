package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.Misuse;
import org.leafbill.exact.Dimension;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.declared.ValueForm;

/** A declared value, which may be absent. */
@Word("What `Input` and `Result` both have. One that is a number also has the words of `Quantity`.")
public abstract class NamedValue extends Fact implements Quantity {
    /** Stands in for an absent date, so that a rule can go on to find what else is missing. */
    static final LocalDate NO_DATE = LocalDate.EPOCH;

    final String label;
    final ValueForm form;
    private final String name;

    NamedValue(Journal journal, String pointer, String name, String label, ValueForm form) {
        super(journal, pointer);
        this.name = name;
        this.label = label;
        this.form = form;
    }

    @Word("Its name in the leaf's file.")
    public final String name() {
        return name;
    }

    @Word("Its value, if it is a choice or text. Any other is put into words.")
    public final String text() {
        Object value = read();
        return value == null ? "" : form.type() == ValueForm.Type.NUMBER ? amount().text() : value.toString();
    }

    @Word(value = "Its value, if it is true or false.", yes = "it is true", no = "it is false")
    public final boolean flag() {
        return as(ValueForm.Type.FLAG) instanceof Boolean flag && flag;
    }

    @Word("Its value, if it is a date.")
    public final LocalDate date() {
        return as(ValueForm.Type.DATE) instanceof LocalDate date ? date : NO_DATE;
    }

    @Word("Its value without its unit, if it is a number.")
    public final BigDecimal number() {
        return form.unit().equals(Dimension.PERCENT) ? amount().number().movePointRight(2) : amount().number();
    }

    @Override
    @Word("Its value with its unit, if it is a number.")
    public final Amount amount() {
        Object value = as(ValueForm.Type.NUMBER);
        return value instanceof Amount worked
                ? worked
                : Amount.written(
                        value instanceof BigDecimal number ? number : BigDecimal.ONE, form.unit(), () -> label);
    }

    /** The value, or null once its absence has been recorded. */
    abstract @Nullable Object read();

    private @Nullable Object as(ValueForm.Type wanted) {
        if (form.type() != wanted) {
            throw new Misuse("uses " + Spelling.quote(name) + " as a " + wanted.word() + ", but it is declared as "
                    + form.inWords());
        }
        return read();
    }
}
