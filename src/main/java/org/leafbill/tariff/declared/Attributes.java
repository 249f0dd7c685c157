package org.leafbill.tariff.declared;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;

/** Reads the {@code attributes} of an account or a period. */
public final class Attributes {
    private Attributes() {}

    /** Each sound value as it was written. With {@code declared} null the utility is not known, and any name is taken. */
    public static Map<String, String> read(Field attributes, @Nullable Declarations declared, boolean ofPeriod) {
        if (!attributes.present()) {
            return Map.of();
        }
        Map<String, Declaration.OfInput> known = new LinkedHashMap<>(declared == null ? Map.of() : declared.inputs());
        known.values().removeIf(input -> (input.of() == Declaration.Owner.PERIOD) != ofPeriod);
        Map<String, String> given = new LinkedHashMap<>();
        attributes.entries().forEach((name, field) -> {
            Declaration.OfInput input = known.get(name);
            if (declared != null && input == null) {
                field.fault(
                        declared.inputs().containsKey(name)
                                ? Spelling.quote(name) + " belongs in the attributes of "
                                        + (ofPeriod ? "the account." : "a period.")
                                : undeclared(name, "an input", known.keySet()));
                return;
            }
            String text = input == null || input.form().read(field) != null ? field.text() : null;
            if (text != null) {
                given.put(name, text);
            }
        });
        return given;
    }

    /** The fault for a name that no leaf declares; {@code what} is its kind, with its article. */
    public static String undeclared(String name, String what, Collection<String> known) {
        String hint = Spelling.suggest(name, known);
        return Spelling.quote(name) + " is not " + what + " that this utility's leaves declare."
                + (!hint.isEmpty() || known.isEmpty() ? hint : " They declare " + Words.all(known) + ".");
    }
}
