package org.leafbill.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.request.AccountReader;
import org.leafbill.billing.request.RequestReader;
import org.leafbill.billing.request.Workload;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Signature;
import org.leafbill.tariff.rates.RatesReader;

/** Opens an account or records a dated change to it. Changes to accounts take turns, across services too. */
final class TermsChange {
    private static final String[] KEPT = {"account", "rates", "opening", "interpretations", "remote", "conversion"};

    private final Sql sql;
    private final Calculator calculator;
    private final Signature signature;
    private final boolean rebilling;

    /** With {@code rebilling}, a change may reach back into periods that are billed, which the caller then replays. */
    TermsChange(Sql sql, Calculator calculator, Signature signature, boolean rebilling) throws SQLException {
        this.sql = sql;
        this.calculator = calculator;
        this.signature = signature;
        this.rebilling = rebilling;
        sql.update("UPDATE account_turn SET turns = turns + 1");
    }

    /** Records the terms unless they already hold, and gives the date from which they do; null is the start. */
    @Nullable
    LocalDate put(String id, Node body) throws SQLException {
        Faults faults = new Faults();
        Field root = Field.root(body, faults).required();
        root.object("account", "rates", "opening", "interpretations", "remote", "from", "conversion");
        Field.root(Nodes.text(id), faults).name();
        Node.Fields document = Nodes.only(Nodes.fields(body), KEPT);
        if (root.get("account").get("id").present()
                && !root.get("account").get("id").is(id)) {
            root.get("account").get("id").fault("The id here must be the one in the path, or be left out.");
        } else if (root.get("account").isObject()) {
            document = document.with("account", Nodes.get(document, "account").with("id", Nodes.text(id)));
        }
        LocalDate asked = root.get("from").date();
        Conversion conversion = Conversion.read(root.get("conversion"));
        Terms given = new Terms(asked, document, signature.by(), signature.at());
        Book book = faults.any() || Book.find(sql, id) == null ? null : Book.locked(sql, id);
        if (given.needHost() || (book != null && !book.host.equals(id))) {
            checkSatellite(Field.root(document, faults));
        } else {
            checkHost(document, faults);
        }
        faults.refuseIfAny();
        if (book == null) {
            sql.update("INSERT INTO ledger_account VALUES (?, ?, 0)", id, id);
        }
        LocalDate from = book == null ? null : start(book, id, asked);
        if (conversion != null && from == null) {
            throw Refusal.invalid(
                    "/conversion", "There is no earlier credit to convert. Give the opening in the new unit.");
        }
        Node.Fields kept = adopt(id, document, from);
        if (book != null) {
            kept = withOpening(book, id, kept, from);
        }
        if (book == null
                || !Json.write(book.terms(id, Objects.requireNonNullElse(from, LocalDate.MIN))
                                .document())
                        .equals(Json.write(kept))) {
            save(id, new Terms(from, kept, signature.by(), signature.at()), conversion, book);
        }
        return from;
    }

    private void save(String id, Terms terms, @Nullable Conversion conversion, @Nullable Book before)
            throws SQLException {
        Instant billedTo = before == null ? null : before.billedTo(id);
        LocalDate from = terms.from();
        if (!rebilling && billedTo != null && (from == null || from.isBefore(Dates.dayOf(billedTo)))) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "/from",
                    "The account is billed to " + Dates.dayOf(billedTo)
                            + ". Date the change from then on, or make it in a rebill.");
        }
        if (before != null && before.host.equals(id) && terms.needHost() && before.count() > 0) {
            throw Refusal.invalid(
                    "/account/option", "This account has bills of its own, so it needs its utility and option.");
        }
        terms.save(sql, id);
        Book book = Book.of(sql, id);
        boolean next = billedTo == null ? from == null : Dates.dayOf(billedTo).equals(from);
        if (book.host.equals(id) && !terms.needHost() && next && !rebilling) {
            requireUnit(book, terms, conversion);
        }
    }

    /** An undated change applies from the next period to be billed; in a rebill, or before any bill, from the start. */
    private @Nullable LocalDate start(Book book, String id, @Nullable LocalDate asked) throws SQLException {
        Instant billedTo = book.billedTo(id);
        return asked != null || billedTo == null || rebilling ? asked : Dates.dayOf(billedTo);
    }

    /** Only the first terms hold the opening credit. Later ones may repeat it, but not change it. */
    private Node.Fields withOpening(Book book, String id, Node.Fields document, @Nullable LocalDate from)
            throws SQLException {
        Node opening = document.fields().get("opening");
        if (!book.host.equals(id)) {
            return document;
        }
        boolean same = opening == null || Nodes.credit(opening).sameBalances(Nodes.credit(book.opening()));
        if (from == null && (rebilling || book.count() == 0)) {
            return opening == null && rebilling
                    ? document.with(
                            "opening", book.terms(id).get(0).document().fields().get("opening"))
                    : document;
        }
        if (!same) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "/opening",
                    "The opening credit belongs to the account's start. To correct it, use a rebill whose change has no date.");
        }
        Terms then = book.terms(id, Objects.requireNonNullElse(from, LocalDate.MIN));
        Node.Fields repeated = document.with("opening", then.document().fields().get("opening"));
        boolean unchanged = Json.write(Nodes.only(repeated, KEPT)).equals(Json.write(then.document()));
        return unchanged || from == null ? Nodes.only(repeated, KEPT) : document.with("opening", null);
    }

    private void checkSatellite(Field terms) {
        for (String name : List.of("opening", "interpretations", "remote", "conversion")) {
            if (terms.get(name).present()) {
                terms.get(name)
                        .fault("An account with no option of its own is a satellite, and " + name
                                + " is its host's to give.");
            }
        }
        AccountReader.satellite(terms.get("account"), null);
        if (!terms.get("account").get("serviceClass").present()) {
            terms.get("rates").required();
        }
        RatesReader.read(terms.get("rates"));
    }

    /** Reads the terms as a bill request with no periods, each satellite that is only named filled in from its own. */
    private void checkHost(Node.Fields document, Faults faults) throws SQLException {
        Node.Fields request = document.with("conversion", null).with("periods", Nodes.NO_ITEMS);
        List<Node.Fields> satellites = new ArrayList<>();
        for (Node.Fields named : Nodes.satellites(document)) {
            String at = "/remote/satellites/" + satellites.size();
            for (String field : Read.FIELDS) {
                if (named.fields().containsKey(field)) {
                    faults.add(at + "/" + field, "Post a satellite's usage to its own account.");
                }
            }
            Book known = describes(named) ? null : Book.find(sql, Nodes.id(named));
            Node.Fields own = known == null
                    ? named
                    : Nodes.merged(
                            named,
                            Nodes.only(
                                    known.terms(Nodes.id(named), LocalDate.MAX).document(), "account", "rates"));
            satellites.add(own.with("periods", Nodes.NO_ITEMS));
        }
        Faults found = new Faults();
        RequestReader.read(
                satellites.isEmpty() ? request : Nodes.withSatellites(request, satellites),
                calculator.catalog(),
                null,
                Workload.UNWATCHED,
                found);
        boolean dated = document.fields().containsKey("conversion");
        found.list().stream()
                .filter(fault -> !fault.pointer().equals("/periods")
                        && !(dated && fault.pointer().startsWith("/opening/kwh/")))
                .forEach(faults::add);
    }

    /** Brings the host's satellites into its book, and leaves only their ids and shares in its terms. */
    private Node.Fields adopt(String host, Node.Fields document, @Nullable LocalDate from) throws SQLException {
        List<Node.Fields> named = new ArrayList<>();
        for (Node.Fields satellite : Nodes.satellites(document)) {
            String id = Nodes.id(satellite);
            Book book = Book.find(sql, id) == null ? null : Book.locked(sql, id);
            if (book != null && !book.host.equals(host) && (!book.host.equals(id) || !isFree(book))) {
                throw Refusal.of(
                        Refusal.Kind.CONFLICT,
                        "/remote/satellites/" + named.size() + "/account/id",
                        Spelling.quote(id) + " already has a host, or credit, bills or satellites of its own.");
            }
            sql.update(
                    book == null
                            ? "INSERT INTO ledger_account (book, id, bills) VALUES (?, ?, 0)"
                            : "UPDATE ledger_account SET book = ? WHERE id = ?",
                    host,
                    id);
            Node.Fields own = Nodes.only(satellite, "account", "rates");
            LocalDate start = book == null ? null : rebilling ? from : start(book, id, null);
            if (describes(satellite)
                    && (book == null
                            || !Json.write(book.terms(id, Objects.requireNonNullElse(start, LocalDate.MIN))
                                            .document())
                                    .equals(Json.write(own)))) {
                if (rebilling && book != null) {
                    throw Refusal.invalid(
                            "/remote/satellites/" + named.size(), "Rebill a change to a satellite on its own account.");
                }
                new Terms(start, own, signature.by(), signature.at()).save(sql, id);
            }
            named.add(Nodes.only(satellite, "share")
                    .with("account", Node.Fields.empty().with("id", Nodes.text(id))));
        }
        return named.isEmpty() ? document : Nodes.withSatellites(document, named);
    }

    private boolean isFree(Book book) throws SQLException {
        return book.count() == 0
                && book.balance().balances().isEmpty()
                && sql.list("SELECT id FROM ledger_account WHERE book = ?", row -> row.getString(1), book.host)
                                .size()
                        == 1;
    }

    /** Whether a host's entry gives the satellite's own terms, and not just its id and share. */
    private static boolean describes(Node.Fields satellite) {
        return satellite.fields().containsKey("rates")
                || Nodes.get(satellite, "account").fields().size() > 1;
    }

    /** Asks the rules, on a trial bill of one empty day, whether they keep the balance in the unit that it is in. */
    private void requireUnit(Book book, Terms terms, @Nullable Conversion conversion) throws SQLException {
        LocalDate day = Objects.requireNonNullElse(terms.from(), Dates.dayOf(signature.at()));
        Carried credit = conversion == null ? book.balance() : conversion.apply(book.balance(), day.minusDays(1));
        Node.Fields trial = book.request(terms, satellite -> null)
                .with("opening", Json.node(Carried.of(credit.balances(), null)))
                .with("periods", Json.node(List.of(Map.of("from", day, "to", day.plusDays(1)))));
        try {
            calculator.bill(trial);
        } catch (Refusal refusal) {
            List<Fault> wrongUnit = refusal.faults().stream()
                    .filter(fault -> fault.pointer().startsWith("/opening/"))
                    .map(fault -> terms.from() == null
                            ? new Fault(fault.pointer(), fault.detail())
                            : new Fault("/conversion", fault.detail() + Conversion.ADVICE))
                    .toList();
            if (!wrongUnit.isEmpty()) {
                throw new Refusal(Refusal.Kind.INVALID, wrongUnit);
            }
        }
    }
}
