package org.leafbill.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.Verifier;
import org.leafbill.store.Database;
import org.leafbill.store.DraftFiles;
import org.leafbill.store.Library;
import org.leafbill.store.Revisions;
import org.leafbill.tariff.Home;

/** A database that the release wrote opens whole and bills on. Only released public classes are used. */
abstract class ReleasedDatabaseContract {
    private JsonNode recorded;
    private Database database;
    private Library library;
    private Ledger ledger;
    private Accounts accounts;

    /** Opens a fresh copy of the released database. */
    abstract Database restore(Path folder) throws Exception;

    /** The file of what the release answered from that database. */
    abstract String answers();

    @BeforeEach
    void open(@TempDir Path temp) throws Exception {
        recorded = Recording.read(answers());
        database = restore(temp);
        library = new Library(new Home(Fixtures.copyOfShelf(temp.resolve("home"))), database, Fixtures.RULEBOOKS);
        ledger = new Ledger(database, library::calculator);
        accounts = new Accounts(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void holdsWhatItHeldAndRemembersItsKeys() {
        assertThat(recorded.required("keyed")).hasSize(2);
        for (JsonNode call : recorded.required("keyed")) {
            Recording.assertKept("a repeated call", call.required("answer"), repeat(call, Recording.request(call)));
            ObjectNode other = call.required("request").deepCopy();
            other.withObject("/periods/0").put("deliveredKwh", 1);
            assertThatThrownBy(() -> repeat(call, Fixtures.yaml(other.toString())))
                    .hasMessageContaining("Key")
                    .isInstanceOfSatisfying(
                            Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.CONFLICT));
        }

        Recording.assertKept("the verification", recorded.required("verification"), verified());
        Recording.assertKept(
                "the accounts",
                recorded.required("listed"),
                accounts.list("", Accounts.LARGEST_PAGE).items());
        for (Map.Entry<String, JsonNode> account : recorded.required("accounts").properties()) {
            String id = account.getKey();
            Recording.assertKept(
                    id,
                    account.getValue(),
                    Map.of(
                            "summary", accounts.summary(id),
                            "bills", standing(id),
                            "history", Map.of("history", bills(id, true)),
                            "statement", accounts.statement(id, null, null)));
        }
        Recording.assertKept(
                "the drafts",
                recorded.required("drafts"),
                new Revisions(library, false)
                        .drafts().stream().map(ReleasedDatabaseContract::shown).toList());
    }

    @Test
    void takesItsNextBillsAndRebillsAsTheReleaseDid() {
        assertThat(recorded.required("next")).hasSizeGreaterThan(20);
        for (JsonNode call : recorded.required("next")) {
            String id = call.required("account").asText();
            Recording.assertFiguresKept(
                    "the next bill of " + id,
                    figures(call.required("answer")),
                    ledger.post(id, Recording.request(call), null, "clerk"));
        }
        assertThat(verified().faults()).isEmpty();

        assertThat(recorded.required("rebills")).hasSize(2);
        for (JsonNode call : recorded.required("rebills")) {
            String id = call.required("account").asText();
            JsonNode preview = Recording.tree(ledger.rebill(id, Recording.request(call), null, "clerk"));
            ObjectNode confirmed = call.required("request").deepCopy();
            confirmed.set("confirm", preview.required("confirmation"));
            ledger.rebill(id, Fixtures.yaml(confirmed.toString()), null, "clerk");
            for (Map.Entry<String, JsonNode> member : call.required("standing").properties()) {
                Recording.assertFiguresKept(
                        member.getKey() + " after a rebill", figures(member.getValue()), standing(member.getKey()));
            }
        }
        assertThat(verified().faults()).isEmpty();
    }

    /** A new bill may be explained otherwise than the release would have explained it. */
    private static JsonNode figures(JsonNode answer) {
        JsonNode copy = answer.deepCopy();
        copy.required("bills").forEach(bill -> Recording.keepFigures((ObjectNode) bill));
        return copy;
    }

    private String repeat(JsonNode call, Node body) {
        String id = call.required("account").asText();
        String key = call.required("key").asText();
        return call.required("route").asText().equals("bills")
                ? ledger.post(id, body, key, "token")
                : ledger.rebill(id, body, key, "token");
    }

    private Verifier.Result verified() {
        return Verifier.verify(database, library.calculator());
    }

    private List<Accounts.Recorded> bills(String id, boolean reversedToo) {
        return accounts.bills(id, 0, Accounts.LARGEST_PAGE, reversedToo).items();
    }

    private Map<String, List<JsonNode>> standing(String id) {
        return Map.of(
                "bills", bills(id, false).stream().map(Accounts.Recorded::bill).toList());
    }

    private static Map<String, Object> shown(DraftFiles draft) {
        return Map.of(
                "files",
                draft.files(),
                "draft",
                Map.of(
                        "folder", draft.edition().folder(),
                        "revision", draft.edition().revision(),
                        "encoding", draft.edition().encoding(),
                        "editable", draft.editable(),
                        "authors", draft.authors(),
                        "etag", draft.tag()));
    }
}
