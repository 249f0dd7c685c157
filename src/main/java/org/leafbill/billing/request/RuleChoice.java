package org.leafbill.billing.request;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.input.Field;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafRevision;

/**
 * Which revision governs a date.
 *
 * @param catalog as it was known when the request asks
 * @param named a revision that governs whatever the date
 */
public record RuleChoice(Catalog catalog, @Nullable LeafRevision named) {
    private static final int LAST_NUMBER = 999_999;

    /** Reads a request's {@code rules}. A revision that the caller names comes before any that the request does. */
    public static RuleChoice read(
            Field rules, Catalog current, @Nullable AccountDetails account, @Nullable LeafRevision named) {
        if (!rules.object("revision", "encoding", "leaf", "hash", "on", "asKnownOn", "schedules")) {
            return new RuleChoice(current, named);
        }
        Catalog catalog = asKnownOn(rules.get("asKnownOn"), current);
        Integer revision = rules.get("revision").whole(0, LAST_NUMBER);
        Integer encoding = rules.get("encoding").whole(1, LAST_NUMBER);
        String leaf = rules.get("leaf").name();
        String hash = rules.get("hash").name();
        LocalDate on = rules.get("on").date();
        if (Stream.of("revision", "hash", "on")
                        .filter(name -> rules.get(name).present())
                        .count()
                > 1) {
            rules.fault("Give only one of revision, hash and on.");
        } else if (encoding != null || leaf != null) {
            rules.get("revision").required();
        }
        if (named != null || account == null) {
            return new RuleChoice(catalog, named);
        }
        RuleChoice byDate = new RuleChoice(catalog, null);
        if (on != null) {
            LeafRevision then = byDate.on(on, account);
            if (then == null) {
                rules.get("on").fault(byDate.noneOn(on, account));
            }
            return new RuleChoice(catalog, then);
        }
        if (revision == null && hash == null) {
            return byDate;
        }
        List<LeafRevision> found = catalog.revisions().stream()
                .filter(held -> held.serves(account.utility(), account.option()))
                .filter(held -> hash == null || held.hash().equals(hash))
                .filter(held -> revision == null || held.id().revision() == revision)
                .filter(held -> leaf == null || held.id().number().equals(leaf))
                .filter(held -> encoding == null || held.edition().encoding() == encoding)
                .toList();
        return new RuleChoice(catalog, one(found, catalog, rules));
    }

    /** The very revision that a stored bill names. */
    static RuleChoice pinned(Catalog catalog, Pins pins) {
        return new RuleChoice(
                catalog,
                catalog.revisions().stream()
                        .filter(held -> held.hash().equals(pins.leaves().get(0)))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid("", "The rules that made this bill are no longer held.")));
    }

    /** The catalog as it was known at a moment, or at the end of a date in New York. */
    public static Catalog asKnownOn(Field field, Catalog current) {
        Instant moment = field.moment();
        if (moment == null) {
            return current;
        }
        LocalDate date = Dates.date(Objects.requireNonNull(field.text()));
        return current.asKnownBefore(date == null ? moment.plusSeconds(1) : Dates.midnight(date.plusDays(1)));
    }

    /** Of one revision's encodings, the newest that is published or else its draft. */
    private static @Nullable LeafRevision one(List<LeafRevision> found, Catalog catalog, Field rules) {
        if (found.isEmpty()) {
            rules.fault("No revision that is held, can be read and serves this account's option matches this.");
            return null;
        }
        List<String> leaves =
                found.stream().map(held -> held.id().number()).distinct().toList();
        if (leaves.size() > 1) {
            rules.get("leaf").fault("Leaves " + Words.all(leaves) + " each have such a revision. Say which leaf.");
        }
        return Collections.max(
                found,
                Comparator.<LeafRevision, Boolean>comparing(
                                held -> !catalog.status(held.edition()).equals("draft"))
                        .thenComparing(LeafRevision::edition));
    }

    /** The revision for the account on a date, or null if none held was in force. */
    public @Nullable LeafRevision on(LocalDate date, AccountDetails account) {
        return named != null ? named : catalog.inForce(account.utility(), account.option(), date);
    }

    /** Why {@link #on} gave null. */
    public String noneOn(LocalDate date, AccountDetails account) {
        return "No revision held of the leaf for " + account.utility() + " " + account.option() + " was in force on "
                + date + "."
                + catalog.live().stream()
                        .filter(held -> held.serves(account.utility(), account.option()))
                        .min(Comparator.comparing(LeafRevision::effective))
                        .filter(earliest -> earliest.effective().isAfter(date))
                        .map(earliest ->
                                " The earliest held, " + earliest.id() + ", is effective " + earliest.effective() + ".")
                        .orElse("")
                + withdrawn(date, account);
    }

    /** Names each revision that would have been in force, had it not been suspended or cancelled. */
    private String withdrawn(LocalDate date, AccountDetails account) {
        StringBuilder reasons = new StringBuilder();
        for (LeafRevision held : catalog.revisions()) {
            String status = catalog.status(held.edition());
            if (held.serves(account.utility(), account.option())
                    && !held.effective().isAfter(date)
                    && (status.equals(Event.SUSPENDED) || status.equals(Event.CANCELLED))) {
                reasons.append(" ")
                        .append(held.id())
                        .append(" is ")
                        .append(status)
                        .append(".");
            }
        }
        return reasons.toString();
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
