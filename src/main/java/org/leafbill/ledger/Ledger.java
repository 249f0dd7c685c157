package org.leafbill.ledger;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Signature;
import org.leafbill.store.Database;
import org.leafbill.tariff.Hashes;

/** Keeps accounts, and posts their bills. Each call is one transaction, so it is recorded whole or not at all. */
public final class Ledger {
    /** A transaction holds its book's lock, so it must be short. */
    public static final int MOST_PERIODS = 600;

    private final Database database;
    private final Supplier<Calculator> calculators;

    /** Work that gives the JSON of an answer. */
    private interface Answering {
        String answer() throws SQLException;
    }

    public Ledger(Database database, Supplier<Calculator> calculators) {
        this.database = database;
        this.calculators = calculators;
    }

    /** Opens an account or records a dated change, and says whether it was opened. */
    public boolean put(String id, Node body, String by) {
        return put(id, body, by, true);
    }

    /** Opens an account, or refuses if there is one with this id. */
    public void open(String id, Node body, String by) {
        put(id, body, by, false);
    }

    private boolean put(String id, Node body, String by, boolean mayExist) {
        return database.transaction(connection -> {
            Sql sql = new Sql(connection);
            TermsChange change = new TermsChange(sql, calculators.get(), new Signature(by, Instant.now(), ""), false);
            boolean opened = Book.find(sql, id) == null;
            if (!opened && !mayExist) {
                throw Refusal.of(Refusal.Kind.CONFLICT, "/account/id", "There is already an account with this id.");
            }
            change.put(id, body);
            return opened;
        });
    }

    /** Bills the next periods from the stored balance, posts them, and gives the JSON of the answer. */
    public String post(String id, Node body, @Nullable String key, String by) {
        return database.transaction(connection -> {
            Book book = Book.locked(new Sql(connection), id);
            return once(book.sql, id, key, "bills " + Json.write(body), () -> {
                Field root = Field.root(body, new Faults()).required();
                if (!root.object(Read.FIELDS)) {
                    throw root.faults().refusal();
                }
                List<Read> reads = reads(book, id, root);
                Instant billedTo = book.billedTo(id);
                if (billedTo != null && reads.get(0).from().isBefore(billedTo)) {
                    throw Refusal.of(
                            Refusal.Kind.CONFLICT,
                            "/periods/0",
                            "The account is already billed to " + Dates.show(billedTo)
                                    + ". To correct a bill, use a rebill.");
                }
                Replay.Plan plan = Replay.plan(book, calculators.get(), id, reads, null);
                requireNoChange(BillChange.of(book.sql, plan));
                write(
                        book,
                        plan,
                        new Signature(
                                by, Instant.now(), "A read of " + id + " came late. The amount due is the same."));
                return plan.posted().stream()
                        .filter(worked -> worked.read().pointer() != null)
                        .map(Replay.Worked::json)
                        .collect(Collectors.joining(",", "{\"bills\":[", "]}"));
            });
        });
    }

    /** Shows what replaying the account's book would change or, with the preview's confirmation, posts that. */
    public String rebill(String id, Node body, @Nullable String key, String by) {
        return database.transaction(connection -> {
            Sql sql = new Sql(connection);
            Field root = Field.root(body, new Faults()).required();
            root.object("from", "periods", "intervals", "prices", "notices", "change", "reason", "confirm");
            Signature signature = new Signature(
                    by,
                    Instant.now(),
                    Objects.requireNonNullElse(root.get("reason").text(), ""));
            TermsChange change =
                    root.get("change").present() ? new TermsChange(sql, calculators.get(), signature, true) : null;
            Book.locked(sql, id);
            boolean confirmed = root.get("confirm").present();
            String answer = once(
                    sql,
                    id,
                    confirmed ? key : null,
                    "rebills " + Json.write(body),
                    () -> Json.write(rebill(sql, id, root, change, signature)));
            if (!confirmed) {
                connection.rollback();
            }
            return answer;
        });
    }

    private Rebill rebill(Sql sql, String id, Field root, @Nullable TermsChange change, Signature signature)
            throws SQLException {
        Instant again = root.get("from").moment();
        String confirm = root.get("confirm").name();
        if (signature.reason().isEmpty()) {
            root.get("reason").fault("Give the reason for the rebill.");
        }
        if (change == null && !root.get("periods").present()) {
            root.get("from").required();
        }
        boolean corrected =
                Stream.of(Read.FIELDS).anyMatch(name -> root.get(name).present());
        List<Read> reads = corrected ? reads(Book.of(sql, id), id, root) : List.of();
        root.faults().refuseIfAny();
        if (change != null) {
            LocalDate from = changed(
                    change, id, Objects.requireNonNull(root.get("change").node()));
            Instant start = from == null ? Instant.MIN : Dates.midnight(from);
            again = again == null || start.isBefore(again) ? start : again;
        }
        Book book = Book.of(sql, id);
        Replay.Plan plan = Replay.plan(book, calculators.get(), id, reads, again);
        List<BillChange> changes = BillChange.of(sql, plan);
        List<Bill> bills = plan.posted().stream().map(Replay.Worked::bill).toList();
        String confirmation = Hashes.of(
                book.count() + Json.write(Nodes.fields(root.node()).with("confirm", null)) + Json.write(bills));
        if (confirm != null) {
            if (!confirm.equals(confirmation)) {
                throw Refusal.of(
                        Refusal.Kind.CONFLICT,
                        "/confirm",
                        "This is no longer what the preview showed. Preview it again.");
            }
            write(book, plan, signature);
        }
        BigDecimal due =
                changes.stream().map(BillChange::amountDueChange).reduce(BigDecimal.valueOf(0, 2), BigDecimal::add);
        return new Rebill(confirm != null, confirmation, due, plan.reversed().size(), changes, bills);
    }

    private static @Nullable LocalDate changed(TermsChange change, String id, Node terms) throws SQLException {
        try {
            return change.put(id, terms);
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.kind(),
                    refusal.faults().stream()
                            .map(fault -> new Fault("/change" + fault.pointer(), fault.detail()))
                            .toList());
        }
    }

    private static List<Read> reads(Book book, String id, Field root) {
        if (root.get("periods").node() instanceof Node.Items list
                && list.items().size() > MOST_PERIODS) {
            throw Refusal.tooLarge("/periods", "periods in one posting", MOST_PERIODS);
        }
        return Read.split(id, !book.host.equals(id), root);
    }

    /** A read that comes late goes in its place, but only a rebill may change what somebody was billed. */
    private static void requireNoChange(List<BillChange> changes) {
        List<Fault> moved = changes.stream()
                .filter(BillChange::movesMoney)
                .limit(Limits.FAULTS)
                .map(change -> new Fault(
                        "/periods",
                        "This read comes before the bill of " + Spelling.quote(change.account()) + " to " + change.to()
                                + ", and would change it by " + Words.dollars(change.amountDueChange())
                                + ". Send the same periods as a rebill."))
                .toList();
        if (!moved.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, moved);
        }
    }

    /** Gives the answer that this key got before or, the first time, a new one. The book must be locked. */
    private static String once(Sql sql, String id, @Nullable String key, String request, Answering work)
            throws SQLException {
        if (key == null) {
            return work.answer();
        }
        if (!key.matches("[ -~]{1,200}")) {
            throw Refusal.invalid("", "An Idempotency-Key has 1 to 200 printable ASCII characters.");
        }
        String hash = Hashes.of(request);
        List<String> earlier = sql.first(
                "SELECT request_hash, answer FROM idempotent_answer WHERE account = ? AND request_key = ?",
                row -> List.of(row.getString(1), row.getString(2)),
                id,
                key);
        if (earlier != null && !earlier.get(0).equals(hash)) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT, "", "This Idempotency-Key was used for another request. Use a new key.");
        }
        if (earlier != null) {
            return earlier.get(1);
        }
        String answer = work.answer();
        sql.update("INSERT INTO idempotent_answer VALUES (?, ?, ?, ?)", id, key, hash, answer);
        return answer;
    }

    private static void write(Book book, Replay.Plan plan, Signature signature) throws SQLException {
        Sql sql = book.sql;
        long posting = book.count() + 1;
        long at = signature.at().getEpochSecond();
        for (Posted old : plan.reversed()) {
            sql.update(
                    "INSERT INTO reversal VALUES (?, ?, ?, ?, ?, ?)",
                    book.host,
                    old.number(),
                    posting,
                    signature.reason(),
                    signature.by(),
                    at);
            write(
                    book,
                    old.number(),
                    true,
                    posting,
                    old.entries(sql, false).stream().map(Entry::reversed).toList());
        }
        long number = posting;
        for (Replay.Worked worked : plan.posted()) {
            Read read = worked.read();
            sql.update(
                    "INSERT INTO posted_bill VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    book.host,
                    number,
                    read.account(),
                    read.from().getEpochSecond(),
                    read.to().getEpochSecond(),
                    read.billedOn(),
                    Json.write(read.document()),
                    Json.write(worked.context()),
                    worked.json(),
                    signature.by(),
                    at);
            write(book, number++, false, posting, worked.entries());
        }
        sql.update("UPDATE ledger_account SET bills = ? WHERE id = ?", number - 1, book.host);
    }

    private static void write(Book book, long bill, boolean reversing, long posting, List<Entry> entries)
            throws SQLException {
        int place = 0;
        for (Entry entry : entries) {
            book.sql.update(
                    "INSERT INTO ledger_entry VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    book.host,
                    bill,
                    reversing,
                    ++place,
                    posting,
                    entry.kind(),
                    entry.unit(),
                    entry.timePeriod(),
                    entry.amount(),
                    entry.from(),
                    entry.to(),
                    entry.clause());
        }
    }
}
