package org.leafbill.tariff.declared;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Words;
import org.leafbill.input.Field;

/**
 * What an input or a result may hold.
 *
 * @param unit of a number, as written
 * @param choices of a choice, each with its label
 */
public record ValueForm(
        Type type,
        String unit,
        Map<String, String> choices,
        @Nullable BigDecimal least,
        @Nullable BigDecimal most) {
    private static final int MOST_CHOICES = 200;

    /** The kinds of value. */
    public enum Type {
        NUMBER,
        CHOICE,
        FLAG,
        DATE,
        TEXT;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ValueForm of(Type type, String unit) {
        return new ValueForm(type, unit, Map.of(), null, null);
    }

    /** A {@code unit} makes a number and {@code choices} a choice. Anything else gives its {@code type}. */
    static ValueForm declaredBy(Field item) {
        Map<String, String> choices = new LinkedHashMap<>();
        Field listed = item.get("choices");
        if (listed.isObject()) {
            listed.entries()
                    .forEach((choice, label) -> choices.put(choice, Objects.requireNonNullElse(label.name(), choice)));
        } else {
            listed.items(MOST_CHOICES).stream()
                    .map(Field::name)
                    .filter(Objects::nonNull)
                    .forEach(choice -> choices.put(choice, choice));
        }
        String unit = item.get("unit").name();
        String word = item.get("type").oneOf("flag", "date", "text");
        if (Stream.of("unit", "choices", "type")
                        .filter(name -> item.get(name).present())
                        .count()
                != 1) {
            item.fault(
                    "Give just one of these: a unit for a number, choices for a choice, or the type flag, date or text.");
        }
        Type type =
                unit != null ? Type.NUMBER : word == null ? Type.CHOICE : Type.valueOf(word.toUpperCase(Locale.ROOT));
        BigDecimal least =
                item.get("least").present() || unit == null ? item.get("least").decimal() : BigDecimal.ZERO;
        return new ValueForm(
                type,
                Objects.requireNonNullElse(unit, ""),
                choices,
                least,
                item.get("most").decimal());
    }

    /** The value as a {@link BigDecimal}, {@link Boolean}, {@link LocalDate} or text; null, with a fault, if it is wrong. */
    public @Nullable Object read(Field field) {
        return switch (type) {
            case NUMBER -> number(field);
            case CHOICE -> field.oneOf(choices.keySet());
            case FLAG -> field.flag();
            case DATE -> field.date();
            case TEXT -> field.name();
        };
    }

    /** Every value that a choice or a flag may have, as written; none for any other. */
    public List<String> values() {
        return type == Type.FLAG ? List.of("true", "false") : List.copyOf(choices.keySet());
    }

    /** What to give, as a sentence asks for it. */
    public String inWords() {
        return switch (type) {
            case NUMBER ->
                Dimension.of(unit).equals(Dimension.NONE)
                        ? (unit.equals("number") ? "a number" : "a " + unit)
                        : "a number, in " + unit;
            case CHOICE -> Words.any(choices.keySet());
            case FLAG -> "true or false";
            case DATE -> "a date";
            case TEXT -> "text";
        };
    }

    private @Nullable BigDecimal number(Field field) {
        BigDecimal value = field.decimal();
        if (value != null
                && ((least != null && value.compareTo(least) < 0) || (most != null && value.compareTo(most) > 0))) {
            field.fault(value.toPlainString() + " is out of range. Give " + inWords() + ", "
                    + (least == null ? "" : "from " + least.toPlainString() + " ")
                    + (most == null ? "up." : "to " + most.toPlainString() + "."));
            return null;
        }
        return value;
    }
}
