package org.leafbill.formats.rates;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Decimals;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/** Collects what a URDB record holds that the imported rates do not, or hold only approximately. */
final class Omissions {
    /** What a field means, by how its name begins or ends. */
    private static final Map<String, String> MEANINGS = Map.of(
            "demandratchet.*|lookback.*", "The demand ratchet is left out.",
            "demandreactivepowercharge", "The reactive power charge is left out.",
            "coincident.*", "The coincident demand charge is left out.",
            ".*\\.sell", "Sell rates are left out: the leaf decides what exports earn.",
            "demandwindow", "Demand is measured over the usage's own intervals, not over this window.",
            "fixedchargeeaaddl", "The charge for each further meter is left out.",
            "annualmincharge", "The yearly minimum is left out.",
            "fueladjustmentsmonthly", "The monthly fuel adjustments are left out.",
            ".*(comments|attrs)", "These remarks are not read, and may describe other charges.");

    private final Set<ImportedRates.Omission> found = new LinkedHashSet<>();

    void add(String field, String text) {
        if (found.size() >= Limits.FAULTS) {
            throw Refusal.tooLarge("", "fields that cannot be imported", Limits.FAULTS);
        }
        found.add(new ImportedRates.Omission(field, text));
    }

    /** Lists a field that was not read, unless it holds nothing but zeros and blanks. */
    void unread(String name, Field field) {
        if (matters(field.node())) {
            add(
                    name,
                    MEANINGS.entrySet().stream()
                            .filter(meaning -> name.matches(meaning.getKey()))
                            .map(Map.Entry::getValue)
                            .sorted()
                            .findFirst()
                            .orElse("This field is not known, and is left out."));
        }
    }

    List<ImportedRates.Omission> list() {
        return List.copyOf(found);
    }

    private static boolean matters(@Nullable Node node) {
        if (node instanceof Node.Fields object) {
            return object.fields().values().stream().anyMatch(Omissions::matters);
        }
        if (node instanceof Node.Items list) {
            return list.items().stream().anyMatch(Omissions::matters);
        }
        if (node instanceof Node.Scalar scalar) {
            String text = Objects.requireNonNullElse(scalar.text(), "");
            BigDecimal number = Decimals.parse(text);
            return number != null ? number.signum() != 0 : !text.isBlank() && !text.equals("false");
        }
        return node != null;
    }
}
