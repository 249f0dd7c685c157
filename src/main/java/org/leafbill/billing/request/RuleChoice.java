package org.leafbill.billing.request;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafRevision;

/**
 * Which revision governs a date.
 *
 * @param named a revision that governs whatever the date
 */
public record RuleChoice(Catalog catalog, @Nullable LeafRevision named) {
    /** The revision for the account on a date, or null if none held was in force. */
    public @Nullable LeafRevision on(LocalDate date, AccountDetails account) {
        return named != null ? named : catalog.inForce(account.utility(), account.option(), date);
    }

    /** Why {@link #on} gave null. */
    public String noneOn(LocalDate date, AccountDetails account) {
        return "No revision held of the leaf for " + account.utility() + " " + account.option() + " was in force on "
                + date + "."
                + catalog.revisions().stream()
                        .filter(held -> held.id().utility().equals(account.utility())
                                && held.options().contains(account.option()))
                        .min(Comparator.comparing(held -> held.id().effective()))
                        .filter(earliest -> earliest.id().effective().isAfter(date))
                        .map(earliest -> " The earliest held, " + earliest.id() + ", is effective "
                                + earliest.id().effective() + ".")
                        .orElse("");
    }

    /** Reads a request's {@code interpretations}. */
    public static Map<String, String> interpretations(Field field, Catalog catalog) {
        Map<String, String> chosen = new LinkedHashMap<>();
        field.entries().forEach((id, value) -> {
            Interpretation reading = catalog.interpretations().get(id);
            if (reading == null) {
                value.fault(Spelling.quote(id) + " is not a known reading. Those that can be switched are "
                        + Words.all(catalog.interpretations().values().stream()
                                .filter(Interpretation::switchable)
                                .map(Interpretation::id)
                                .toList())
                        + ".");
                return;
            }
            String choice = value.oneOf(reading.choices().keySet());
            if (choice != null) {
                chosen.put(id, choice);
            }
        });
        return chosen;
    }
}
