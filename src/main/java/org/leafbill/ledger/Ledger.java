package org.leafbill.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.request.Notice;
import org.leafbill.billing.request.TermsReader;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.FaultCode;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Signature;
import org.leafbill.store.Database;
import org.leafbill.tariff.Hashes;

/** Keeps accounts, and posts their bills. Each call is one transaction, so it is recorded whole or not at all. */
public final class Ledger {
    /** A transaction holds its book's lock, so it must be short. */
    public static final int MOST_PERIODS = 600;
    /** The code of the warning that later terms end a change. */
    public static final String ENDED_LATER = "reversed-by-later-terms";

    private final Database database;
    private final Supplier<Calculator> calculators;
    private final Clock clock;

    /** What a change of terms did. */
    public record Amended(boolean opened, int version, List<Warning> warnings) {}

    /** The bill that was voided, as it had been answered. */
    public record Voided(long number, JsonNode bill) {}

    public Ledger(Database database, Supplier<Calculator> calculators) {
        this(database, calculators, Dates.SYSTEM_CLOCK);
    }

    public Ledger(Database database, Supplier<Calculator> calculators, Clock clock) {
        this.database = database;
        this.calculators = calculators;
        this.clock = clock;
    }

    /** Opens an account or records its whole terms from a date, and says whether it was opened. */
    public boolean put(String id, Node body, String by) {
        return amend(id, TermsEdit.WHOLE, body, null, by).opened();
    }

    /** Opens an account, or refuses if there is one with this id. */
    public void open(String id, Node body, String by) {
        amend(id, TermsEdit.WHOLE, body, 0, by);
    }

    /**
     * Changes an account's terms, unless that would change a bill's money.
     *
     * @param version if given, that of the terms which the writer last saw; 0 for no account
     */
    public Amended amend(String id, TermsEdit edit, Node body, @Nullable Integer version, String by) {
        return amend(id, by, edits -> make(edits, id, edit, body, version));
    }

    /** Makes any number of edits, to this account's terms or to others', as one. */
    Amended amend(String id, String by, Consumer<Edits> work) {
        return database.inTransaction(sql -> {
            Settlement settlement = settlement(
                    sql, by, "The account's host changed. The amounts are the same.", Settlement.Licence.AMENDING);
            Edits edits = new Edits(settlement);
            boolean isNew = settlement.directory.locked(id) == null;
            work.accept(edits);
            edits.settle();
            return new Amended(isNew, settlement.directory.terms(id).version(), settlement.warnings);
        });
    }

    /** Bills the next periods from the stored balance, posts them, and gives the JSON of the answer. */
    public String post(String id, Node body, @Nullable String key, String by) {
        return post(id, body, key, by, false);
    }

    /** The same; with {@code onlyNew}, periods that are already billed are passed over. */
    public String post(String id, Node body, @Nullable String key, String by, boolean onlyNew) {
        return database.inTransaction(sql -> {
            Settlement settlement = settlement(
                    sql, by, "A read of " + id + " came late. The amount due is the same.", Settlement.Licence.POSTING);

            settlement.directory.lock(id);
            settlement.directory.terms(id);
            return once(sql, id, key, (onlyNew ? "new " : "") + "bills", body, () -> {
                List<Read> reads = reads(settlement.directory, id, body);
                List<Read> wanted = onlyNew ? Read.unbilled(settlement.directory, reads) : reads;
                settlement.add(wanted.isEmpty() ? reads : wanted);
                Map<Instant, String> bills = new TreeMap<>();
                settlement.settle(issued -> {
                    if (issued.asked()) {
                        bills.put(issued.posted().from(), issued.json());
                    }
                });
                List<Fault> forbidden = settlement.forbidden(
                        "/periods", "This read comes before", "Send the same periods as a rebill.");
                if (!forbidden.isEmpty()) {
                    Node.Fields rebill = Nodes.fields(body).with("periods", Read.periodsOf(wanted));
                    throw Rebiller.offering(settlement, id, rebill, "A read came late.", forbidden);
                }
                settlement.keep();
                return "{\"bills\":[" + String.join(",", bills.values()) + "]}";
            });
        });
    }

    /** What is odd enough about these periods to ask about before posting them. */
    public List<Warning> doubts(String id, Node body) {
        return database.withHandle(sql -> reads(new Directory(sql), id, body).stream()
                .flatMap(read -> read.doubts(Dates.dayOf(clock.instant())).stream())
                .toList());
    }

    /** Shows what replaying the account's book would change or, with the preview's confirmation, posts that. */
    public String rebill(String id, Node body, @Nullable String key, String by) {
        return database.inTransaction(sql -> {
            Rebiller rebiller = new Rebiller(sql, calculators.get(), id, body, by, clock.instant());
            String answer = once(
                    sql, id, rebiller.isConfirmed() ? key : null, "rebills", body, () -> Json.write(rebiller.run()));
            if (!rebiller.isConfirmed()) {
                sql.rollback();
            }
            return answer;
        });
    }

    /** Reverses the account's last bill, which the body names by its {@code to}, and gives the JSON of the answer. */
    public String voidLast(String id, Node body, @Nullable String key, String by) {
        return database.inTransaction(sql -> {
            Field root = Field.root(body, new Faults()).required();
            root.object("to", "reason");
            String reason = Objects.requireNonNullElse(root.get("reason").text(), "");
            if (reason.isBlank()) {
                root.get("reason").fault("Give the reason for voiding the bill.");
            }
            Settlement settlement = settlement(sql, by, reason, Settlement.Licence.AMENDING);

            settlement.directory.lock(id);
            settlement.directory.terms(id);
            return once(sql, id, key, "voids", body, () -> {
                Posted last = Rebiller.toVoid(sql, id, root.get("to"));
                settlement.cancel(last);
                settlement.settle(issued -> {});
                List<Fault> forbidden = settlement.forbidden("/to", "This bill comes before", "Void it in a rebill.");
                if (!forbidden.isEmpty()) {
                    Node.Fields rebill =
                            Node.Fields.empty().with("void", root.get("to").node());
                    throw Rebiller.offering(settlement, id, rebill, reason, forbidden);
                }
                settlement.keep();
                return Json.write(new Voided(last.number(), last.open(sql).bill()));
            });
        });
    }

    private Settlement settlement(Handle sql, String by, String reason, Settlement.Licence licence) {
        return new Settlement(sql, calculators.get(), new Signature(by, clock.instant(), reason), licence, false);
    }

    private static List<Read> reads(Directory directory, String id, Node body) {
        Field root = Field.root(body, new Faults()).required();
        if (!root.object(Nodes.names(TermsReader.READ))) {
            throw root.faults().refusal();
        }
        return Read.split(id, directory.mayOmitExports(id), root);
    }

    private static void make(Edits edits, String id, TermsEdit edit, Node body, @Nullable Integer version) {
        TermsHistory before = edits.directory.locked(id);
        requireVersion(before, version);
        try {
            edits.make(id, edit, body);
        } catch (Refusal refusal) {
            throw before == null ? refusal : withOpeningOffer(edits.settlement, id, edit, body, refusal);
        }
    }

    static void requireVersion(@Nullable TermsHistory terms, @Nullable Integer seen) {
        if (seen == null || seen == (terms == null ? 0 : terms.version())) {
            return;
        }
        if (seen == 0 || terms == null) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "/account/id",
                    terms == null ? "There is no account with this id." : "There is already an account with this id.");
        }
        Amendment last = terms.amendments().get(terms.version() - 1);
        throw Refusal.of(
                FaultCode.CHANGED_MEANWHILE,
                "",
                "The terms have changed since you read them, last by " + last.by() + " at " + Dates.show(last.at())
                        + ". Read them again, and then make your change.");
    }

    /** Dated terms cannot change the opening credit, but a rebill from the start can. */
    private static Refusal withOpeningOffer(
            Settlement settlement, String id, TermsEdit edit, Node body, Refusal refusal) {
        Node given = Nodes.fields(body).fields().get("opening");
        if (refusal.kind() != Refusal.Kind.CONFLICT
                || !refusal.faults().get(0).pointer().equals("/opening")) {
            return refusal;
        }
        Node.Fields held = Nodes.fields(settlement.directory.terms(id).opening());
        Node.Fields patch = Node.Fields.empty()
                .with("opening", edit == TermsEdit.PATCH ? given : Patches.between(held, Nodes.fields(given)));
        return Rebiller.offering(
                settlement,
                id,
                Node.Fields.empty().with(TermsEdit.PATCH.rebillField, patch),
                "The opening credit was wrong.",
                refusal.faults());
    }

    /** Gives the answer that this key got before or, the first time, a new one. The account must be locked. */
    private static String once(
            Handle sql, String id, @Nullable String sent, String route, Node body, Supplier<String> work) {
        if (sent == null) {
            return work.get();
        }
        IdempotencyKey given = new IdempotencyKey(sent);
        String key = given.among(sql.createQuery("SELECT request_key FROM idempotent_answer "
                        + "WHERE account = :account AND request_key IN (:bare, :quoted)")
                .bind("account", id)
                .bind("bare", given.bare())
                .bind("quoted", given.quoted())
                .mapTo(String.class)
                .list());
        String hash = Hashes.of(route + " " + Json.write(asked(body)));
        Optional<KeptAnswer> earlier = sql.createQuery(
                        "SELECT request_hash, answer FROM idempotent_answer WHERE account = :account AND request_key = :key")
                .bind("account", id)
                .bind("key", key)
                .map(KeptAnswer::of)
                .findFirst();
        if (earlier.isPresent()) {
            return earlier.get().to(hash);
        }
        String answer = work.get();
        sql.createUpdate("INSERT INTO idempotent_answer (account, request_key, request_hash, answer) "
                        + "VALUES (:account, :key, :hash, :answer)")
                .bind("account", id)
                .bind("key", key)
                .bind("hash", hash)
                .bind("answer", answer)
                .execute();
        return answer;
    }

    /** A request less the notice that names its price files, which keys stored in format 1 were also hashed without. */
    private static Node asked(Node body) {
        List<Node> all = Nodes.itemsOf(Nodes.fields(body).fields().get("notices"));
        List<Node> kept = all.stream()
                .filter(notice -> !Field.root(notice, new Faults()).get("code").is(Notice.PRICE_SOURCE))
                .toList();
        return kept.size() == all.size()
                ? body
                : Nodes.fields(body).with("notices", kept.isEmpty() ? null : Nodes.items(kept));
    }
}
