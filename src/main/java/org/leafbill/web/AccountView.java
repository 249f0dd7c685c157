package org.leafbill.web;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Field;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.Holding;

/** A stored account as its pages show it. Its id goes in a page's query, as it may be any text. */
public record AccountView(Accounts.Summary summary, Holding holding) {
    /** The account that a query names. */
    static AccountView of(Accounts accounts, Field query) {
        String id = query.get("id").required().name();
        if (id == null || query.faults().any()) {
            throw query.faults().refusal();
        }
        return all(accounts, List.of(id)).get(0);
    }

    static List<AccountView> all(Accounts accounts, List<String> ids) {
        List<Accounts.Summary> summaries = accounts.summaries(ids);
        List<Holding> holdings = accounts.holdings(summaries);
        return IntStream.range(0, summaries.size())
                .mapToObj(i -> new AccountView(summaries.get(i), holdings.get(i)))
                .toList();
    }

    static String link(String tab, String id) {
        return "/accounts/" + tab + "?id=" + Show.encoded(id);
    }

    public String id() {
        return summary.id();
    }

    public String link(String tab) {
        return link(tab, id());
    }

    /** The day on which its next period starts, once it has a bill. */
    public @Nullable LocalDate billedTo() {
        return billedTo(summary);
    }

    static @Nullable LocalDate billedTo(Accounts.Summary summary) {
        Instant end = summary.billedTo() == null ? null : Dates.moment(summary.billedTo());
        return end == null ? null : Dates.dayOf(end);
    }

    /** Whether its final bill is posted. */
    public boolean closed() {
        LocalDate billedTo = billedTo();
        return summary.closedOn() != null && billedTo != null && !billedTo.isBefore(summary.closedOn());
    }

    /** Whether the balance in its summary is a group's, and not its own alone. */
    public boolean inGroup() {
        return summary.host() != null || !summary.satellites().isEmpty() || holding.satellitesHold();
    }

    /** Whether its own credit is a figure apart from its group's. */
    public boolean holdsApart() {
        return summary.host() != null
                || holding.satellitesHold()
                || !holding.withHosts().isEmpty();
    }

    /** What it holds with any host but that of its next period. */
    public List<Holding.WithHost> heldElsewhere() {
        return holding.withHosts().stream()
                .filter(held -> !held.host().equals(summary.host()))
                .toList();
    }

    /** Whether it has ever had a satellite. */
    public boolean hasHosted() {
        return summary.terms().stream()
                .anyMatch(terms -> terms.document().fields().containsKey("remote"));
    }
}
