package org.leafbill.ledger;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Conversion;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.request.TermsReader;
import org.leafbill.input.Dates;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Signature;

/** Opens accounts and changes their terms, within a settlement. Such changes take turns, across services too. */
final class Amender {
    /** As a {@code from}, the account's next period. It is what no date means, except in a rebill. */
    static final String NEXT = "next";

    private final Settlement settlement;
    private final Directory directory;
    private final Handle sql;
    private final TermsCheck check;
    private final Memberships memberships;
    private final boolean rebilling;

    Amender(Settlement settlement) {
        this.settlement = settlement;
        this.directory = settlement.directory;
        this.sql = directory.sql;
        this.check = new TermsCheck(directory, settlement.calculator);
        this.memberships = new Memberships(settlement);
        this.rebilling = settlement.licence == Settlement.Licence.REBILLING;
        sql.createQuery("SELECT turns FROM account_turn FOR UPDATE")
                .mapTo(Long.class)
                .list();
    }

    /** Makes the edit, and gives the day from which it applies. */
    LocalDate amend(String id, TermsEdit edit, Node body) {
        Field root = Field.root(body, new Faults()).required();
        return switch (edit) {
            case WHOLE -> give(id, root, false);
            case PATCH -> give(id, root, true);
            case MOVE -> revise(id, root, Amendment.Form.MOVE);
            case WITHDRAWAL -> revise(id, root, Amendment.Form.WITHDRAWAL);
        };
    }

    private LocalDate give(String id, Field root, boolean patch) {
        Faults faults = root.faults();
        root.object(Nodes.names(TermsReader.TERMS, "opening", "from", "conversion"));
        Field.root(Nodes.text(id), faults).name();
        Field givenId = root.get("account").get("id");
        if (givenId.present() && !givenId.is(id)) {
            givenId.fault("The id here must be the one in the path, or be left out.");
        }
        LocalDate asked = root.get("from").is(NEXT) ? null : root.get("from").date();
        TermsHistory before = directory.locked(id);
        if (patch && before == null) {
            throw Directory.unknown(id, "");
        }
        if (patch) {
            ChargesByCode.check(root);
        }
        LocalDate from = before == null
                        || (asked == null && rebilling && !root.get("from").is(NEXT))
                ? LocalDate.MIN
                : asked != null ? asked : Posted.nextDay(sql, id);
        Node.Fields given = Nodes.fields(root.node()).with("from", null);
        if (!patch) {
            given = Nodes.only(given, List.copyOf(given.fields().keySet()));
        }
        if (root.get("account").isObject()) {
            given = Nodes.withAccount(given, "id", patch ? null : Nodes.text(id));
        }
        Node.Fields whole = patch && before != null
                ? Patches.apply(before.shownOn(from).document().with("conversion", before.conversionOn(from)), given)
                : given;
        Conversion conversion = Conversion.read(Field.root(whole, faults).get("conversion"));
        Node.Fields checked =
                patch && !from.equals(LocalDate.MIN) && !root.get("opening").present()
                        ? whole.with("opening", null)
                        : whole;
        check.check(id, checked, from, root.get("remote").get("satellites").present(), faults);
        faults.refuseIfAny();
        if (conversion != null && from.equals(LocalDate.MIN)) {
            throw Refusal.invalid(
                    "/conversion", "There is no earlier credit to convert. Give the opening in the new unit.");
        }
        if (before == null) {
            open(id);
        } else {
            given = withOpening(id, before, given, whole, from, patch);
        }
        int number = before == null ? 1 : before.version() + 1;
        Amendment.Form form = patch ? Amendment.Form.PATCH : Amendment.Form.WHOLE;
        Amendment amendment = amendment(number, form, from, seated(given), asked != null, null, 0);
        TermsHistory after = before == null ? new TermsHistory(List.of(amendment)) : before.with(amendment);
        boolean described = describe(id, given, amendment);
        if (before == null || described || isNews(before, after, amendment)) {
            record(id, before, after, asked == null ? LocalDate.MIN : asked);
        }
        if (before != null) {
            settlement.warnings.addAll(Reversions.of(before, after, amendment));
        }
        if (Nodes.hasOption(whole)) {
            noteOwnOption(id, from, !patch || Nodes.hasOption(given));
        }
        return from;
    }

    /** Moves or withdraws a change, and with it what it said of satellites. */
    private LocalDate revise(String id, Field root, Amendment.Form form) {
        boolean move = form == Amendment.Form.MOVE;
        root.object(move ? new String[] {"change", "from"} : new String[] {"change"});
        Integer number = root.get("change").required().whole(1, Integer.MAX_VALUE);
        LocalDate to = move ? root.get("from").required().date() : LocalDate.MIN;
        if (number == null || to == null || root.faults().any()) {
            throw root.faults().refusal();
        }
        directory.lock(id);
        Terms target = directory.terms(id).recorded().stream()
                .filter(terms -> terms.number() == number && terms.withdrawn() == null)
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        Refusal.Kind.NOT_FOUND, "/change", "The account has no change " + number + " that stands."));
        if (number == 1) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT, "/change", "These terms opened the account. Record other terms instead.");
        }
        for (Node.Fields seat : Nodes.satellites(target.document())) {
            String satellite = Nodes.id(seat);
            directory.lock(satellite);
            TermsHistory own = directory.terms(satellite);
            for (Amendment given : own.amendments()) {
                boolean stands = own.recorded().stream()
                        .anyMatch(terms -> terms.number() == given.number() && terms.withdrawn() == null);
                if (id.equals(given.source()) && given.target() == number && given.number() > 1 && stands) {
                    revise(satellite, form, given.number(), to);
                }
            }
        }
        revise(id, form, number, to);
        LocalDate was = Objects.requireNonNullElse(target.from(), LocalDate.MIN);
        return move && to.isBefore(was) ? to : was;
    }

    private void revise(String id, Amendment.Form form, int target, LocalDate to) {
        TermsHistory before = directory.terms(id);
        Amendment amendment = amendment(before.version() + 1, form, to, Node.Fields.empty(), true, null, target);
        record(id, before, before.with(amendment), LocalDate.MIN);
    }

    /** Records what a host's terms say of its satellites' own. Whatever a satellite has set for itself stays. */
    private boolean describe(String host, Node.Fields given, Amendment hosts) {
        boolean any = false;
        for (Node.Fields seat : Nodes.satellites(given)) {
            String id = Nodes.id(seat);
            Node.Fields description = Nodes.only(seat, TermsReader.SATELLITE_TERMS);
            TermsHistory before = directory.locked(id);
            if (before == null) {
                open(id);
                Amendment first = amendment(
                        1, Amendment.Form.DESCRIPTION, LocalDate.MIN, description, false, host, hosts.number());
                directory.put(id, new TermsHistory(List.of(first)));
                first.save(settlement.pending, id);
                memberships.opened(id);
            } else if (TermsCheck.describes(seat)) {
                LocalDate next = Posted.nextDay(sql, id);
                LocalDate from = rebilling || (hosts.dated() && hosts.from().isAfter(next)) ? hosts.from() : next;
                Node.Fields base = before.describedBy(host);
                if (base != null && !Patches.same(base, description)) {
                    Amendment amendment = amendment(
                            before.version() + 1,
                            Amendment.Form.DESCRIPTION,
                            from,
                            description,
                            false,
                            host,
                            hosts.number());
                    record(id, before, before.with(amendment), LocalDate.MIN);
                    any = true;
                }
                if (!Patches.same(directory.terms(id).on(from), description)) {
                    settlement.warn(new Warning(
                            "satellite-terms-kept",
                            Spelling.quote(id) + " has terms of its own that differ from those given here, and keeps "
                                    + "them. Change them on its own account."));
                }
            }
        }
        return any;
    }

    /** Takes an account's new history, and has every bill that it may alter worked out again. */
    private void record(String id, @Nullable TermsHistory before, TermsHistory after, LocalDate asked) {
        Amendment amendment = after.amendments().get(after.version() - 1);
        directory.put(id, after);
        amendment.save(settlement.pending, id);
        memberships.follow(id, before, after, asked);
        if (before == null) {
            return;
        }
        requireSound(id, before, after);
        List<String> concerned = new ArrayList<>(directory.hosts(id).keySet());
        concerned.add(id);
        LocalDate differs = after.firstDifference(before);
        if (differs != null) {
            Instant moment = Dates.midnight(StoredDays.of(differs));
            for (String account : concerned) {
                settlement.recheck(Posted.endingAfter(sql, account, moment));
            }
            settlement.recheck(Posted.where(
                    sql,
                    "b.book = :book AND b.billed_on >= :day AND b.to_second > :moment",
                    Map.of("book", id, "day", StoredDays.of(differs), "moment", moment.getEpochSecond())));
        }
        LocalDate event = after.firstEventThatDiffers(before);
        if (event != null) {
            for (String account : concerned) {
                settlement.recheck(Posted.where(
                        sql,
                        "b.account = :account AND b.billed_on >= :day",
                        Map.of("account", account, "day", event.minusDays(1))));
            }
        }
    }

    /** A change also alters the terms of later dates, and a move or withdrawal those of any. */
    private void requireSound(String id, TermsHistory before, TermsHistory after) {
        for (LocalDate day : after.dates()) {
            Faults faults = new Faults();
            Node.Fields terms = Nodes.withAccount(after.on(day), "closedOn", null);
            if (!Patches.same(Nodes.withAccount(before.on(day), "closedOn", null), terms)) {
                check.check(id, terms, day, false, faults);
            }
            if (faults.any()) {
                String when = day.equals(LocalDate.MIN) ? "the start" : day.toString();
                throw new Refusal(
                        Refusal.Kind.INVALID,
                        faults.list().stream()
                                .map(fault -> fault.retold(
                                        fault.pointer(),
                                        "With this change, in the terms of " + Spelling.quote(id) + " from " + when
                                                + ": " + fault.detail()))
                                .toList());
            }
        }
    }

    private void noteOwnOption(String id, LocalDate from, boolean named) {
        String book = directory.bookOn(id, from);
        if (!book.equals(id) && named) {
            settlement.warn(new Warning(
                    "still-a-satellite",
                    "The account is billed under its host's option for as long as the terms of " + Spelling.quote(book)
                            + " name it."));
        } else if (book.equals(id) && !rebilling && from.equals(Posted.nextDay(sql, id))) {
            check.requireUnit(id, from, Dates.dayOf(settlement.signature.at()));
        }
    }

    /** Only the start has opening credit. Later terms may repeat it, but not change it. */
    private Node.Fields withOpening(
            String id, TermsHistory before, Node.Fields given, Node.Fields whole, LocalDate from, boolean patch) {
        Node opening = whole.fields().get("opening");
        if (from.equals(LocalDate.MIN)) {
            boolean keeps = !patch
                    && opening == null
                    && (rebilling || directory.latest(id).bills() > 0);
            return keeps ? given.with("opening", before.opening()) : given;
        }
        if ((patch || opening != null) && !Nodes.credit(opening).sameBalances(Nodes.credit(before.opening()))) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "/opening",
                    "The opening credit belongs to the account's start. To correct it, use a rebill whose change has no date.");
        }
        return given.with("opening", null);
    }

    /** Terms that change nothing are still news if they have a date, since they then stop an earlier change there. */
    private static boolean isNews(TermsHistory before, TermsHistory after, Amendment amendment) {
        if (after.firstDifference(before) != null || after.firstEventThatDiffers(before) != null) {
            return true;
        }
        Terms last = before.shownOn(amendment.from());
        Amendment earlier = before.amendments().get(last.number() - 1);
        return amendment.dated()
                && !amendment.rebilled()
                && !(amendment.from().equals(last.from())
                        && earlier.form().isWhole() == amendment.form().isWhole()
                        && Patches.same(earlier.document(), amendment.document()));
    }

    /** The terms with only what is the host's to say of each satellite: its id and its share. */
    private static Node.Fields seated(Node.Fields given) {
        List<Node.Fields> seats = new ArrayList<>();
        for (Node.Fields seat : Nodes.satellites(given)) {
            List<String> hosts = new ArrayList<>(seat.fields().keySet());
            hosts.removeAll(TermsReader.SATELLITE_TERMS);
            seats.add(Nodes.withAccount(Nodes.only(seat, hosts), "id", Nodes.text(Nodes.id(seat))));
        }
        return seats.isEmpty()
                ? given
                : given.with("remote", Nodes.get(given, "remote").with("satellites", Nodes.items(seats)));
    }

    private void open(String id) {
        directory.open(id);
        settlement.pending.add(Pending.Verb.ADD_ACCOUNT).with("id", id);
    }

    private Amendment amendment(
            int number,
            Amendment.Form form,
            LocalDate from,
            Node.Fields document,
            boolean dated,
            @Nullable String source,
            int target) {
        Signature signature = settlement.signature;
        return new Amendment(
                number, form, from, document, dated, rebilling, source, target, signature.by(), signature.at());
    }
}
