package org.leafbill.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.explain.Warning;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.BillHistory;
import org.leafbill.ledger.Ledger;
import org.leafbill.service.Bodies;
import org.leafbill.service.Engine;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;

/** A stored account's bills: reading them, posting the next, and voiding the last. */
@Pages
@Path("/accounts")
@Produces(PageResponses.HTML)
public class AccountBillPages {
    private static final int PAGE = 24;

    private final Engine engine;
    private final Caller caller;
    private final Ledger ledger;
    private final Accounts accounts;
    private final BillHistory history;

    @CheckedTemplate(basePath = "accounts")
    static final class Views {
        private Views() {}

        static native TemplateInstance bills(
                AccountView account,
                List<BillHistory.Numbered> bills,
                Pager pager,
                List<BillHistory.Numbered> posted,
                String done,
                String label,
                List<Chart> charts,
                RequestForm form,
                String key);

        static native TemplateInstance bill(AccountView account, BillHistory.Numbered posted, List<Sheet> sheets);
    }

    AccountBillPages(Engine engine, Caller caller) {
        this.engine = engine;
        this.caller = caller;
        this.ledger = engine.ledger();
        this.accounts = new Accounts(engine.database());
        this.history = new BillHistory(engine.database());
    }

    /** The bills {@code first} to {@code last} were just posted. An old link with {@code after} opens the first page. */
    @GET
    @Path("/bills")
    @Access(Role.READ)
    public TemplateInstance bills(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), "id", "page", "first", "last", "done", "after");
        Integer first = query.get("first").whole(0, Integer.MAX_VALUE);
        Integer last = query.get("last").whole(0, Integer.MAX_VALUE);
        String done = query.get("done").oneOf("opened", "voided", "rebilled");
        AccountView account = AccountView.of(accounts, query);
        Pager pager = Pager.of(query, PAGE, history.count(account.id()), account.link("bills"));
        List<BillHistory.Numbered> page = history.newest(account.id(), pager.skip(), PAGE);
        List<Bill> standing = new ArrayList<>(page.stream()
                .filter(each -> each.reversal() == null)
                .map(BillHistory.Numbered::bill)
                .toList());
        Collections.reverse(standing);
        return Views.bills(
                account,
                page,
                pager,
                first == null || last == null ? List.of() : history.numbered(account.id(), first, last),
                Objects.requireNonNullElse(done, ""),
                Sheet.labelOf(standing),
                standing.isEmpty() ? List.of() : BillCharts.of(account.id(), standing),
                nextReads(account),
                UUID.randomUUID().toString());
    }

    @GET
    @Path("/bill")
    @Access(Role.READ)
    public TemplateInstance bill(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), "id", "number");
        int number = Objects.requireNonNullElse(query.get("number").required().whole(1, Integer.MAX_VALUE), 0);
        AccountView account = AccountView.of(accounts, query);
        BillHistory.Numbered posted = history.numbered(account.id(), number, number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.of(Refusal.Kind.NOT_FOUND, "", "The account has no bill " + number + "."));
        return Views.bill(account, posted, Sheet.all(engine, List.of(posted.bill())));
    }

    @POST
    @Path("/bills")
    @Access(Role.BILL)
    public Response post(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> LedgerQuestions.offeringRebill(() -> post(sent)));
    }

    @POST
    @Path("/void")
    @Access(Role.BILL)
    public Response voidLast(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(
                headers,
                body,
                sent -> LedgerQuestions.offeringRebill(() -> {
                    String id = sent.exactly("id");
                    ledger.voidLast(id, sent.fields(), key(sent), caller.name());
                    return PageResponses.goTo(AccountView.link("bills", id) + "&done=voided");
                }));
    }

    /** The key that makes a form count once, however often it is sent. */
    static @Nullable String key(Submission sent) {
        return sent.has("key") ? sent.text("key") : null;
    }

    /** The form for the period that starts where the account is billed to. */
    private RequestForm nextReads(AccountView account) {
        String billedTo = account.summary().billedTo();
        Map<String, String> period = billedTo == null ? Map.of() : Map.of("from", Show.asDay(billedTo));
        return RequestForm.ofReads(
                engine.calculator().catalog(),
                Json.node(Map.of("periods", List.of(period))),
                accounts.next(account.id()));
    }

    /** A period with nothing but the start that the form suggested leaves the periods to a usage file. */
    private static Node.Fields typedReads(Submission sent) {
        List<Field> periods =
                Field.root(sent.fields(), new Faults()).get("periods").items(Ledger.MOST_PERIODS);
        boolean untouched = periods.size() == 1
                && periods.get(0).isObject()
                && periods.get(0).entries().keySet().equals(Set.of("from"));
        return untouched && (sent.has("usage") || sent.has("load"))
                ? sent.fields().with("periods", null)
                : sent.fields();
    }

    private Response post(Submission sent) {
        String id = sent.exactly("id");
        Node.Fields usage = sent.withFiles(typedReads(sent))
                .usageFor(accounts.next(id), engine.calculator().catalog());
        String agreed = sent.text(LedgerQuestions.AGREED);
        Response question = agreed.isEmpty() ? question(id, usage) : null;
        if (question != null) {
            return question;
        }
        JsonNode bills = Json.read(
                        ledger.post(id, usage, key(sent), caller.name(), agreed.equals("new")), JsonNode.class)
                .path("bills");
        return PageResponses.goTo(AccountView.link("bills", id) + "&first=" + number(id, bills.path(0)) + "&last="
                + number(id, bills.path(bills.size() - 1)));
    }

    /** Asks about periods whose dates may be mistyped, and offers the new ones where some are already billed. */
    private @Nullable Response question(String id, Node.Fields usage) {
        List<String> points = new ArrayList<>(
                ledger.doubts(id, usage).stream().map(Warning::text).toList());
        LocalDate billedTo = AccountView.billedTo(accounts.summary(id));
        List<LocalDate> ends = Field.root(usage, new Faults()).get("periods").items(Ledger.MOST_PERIODS).stream()
                .map(period ->
                        Dates.dayOf(Objects.requireNonNull(period.get("to").moment())))
                .toList();
        long fresh = ends.stream()
                .filter(end -> billedTo == null || end.isAfter(billedTo))
                .count();
        if (fresh == 0 || fresh == ends.size()) {
            return points.isEmpty()
                    ? null
                    : LedgerQuestions.ask("Are these dates right?", points, "post-form", "Yes, post it", "all");
        }
        points.add(
                0,
                "The account is billed to " + billedTo + ". What comes after that is new, up to "
                        + ends.get(ends.size() - 1) + ". To correct an earlier bill, use Rebill.");
        return LedgerQuestions.ask(
                "Some of these periods are already billed",
                points,
                "post-form",
                "Post the " + Words.count(fresh, "new period"),
                "new");
    }

    private long number(String id, JsonNode bill) {
        return history.numberTo(
                id, Objects.requireNonNull(Dates.moment(bill.path("to").asText())));
    }
}
