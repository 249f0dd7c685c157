package org.leafbill.web;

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
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.Rebill;
import org.leafbill.ledger.Statement;
import org.leafbill.ledger.Terms;
import org.leafbill.service.Bodies;
import org.leafbill.service.Engine;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;

/** The pages of stored accounts: their bills, their credit, and rebills. An id goes in the query, as it may be any text. */
@Pages
@Path("/accounts")
@Produces(PageResponses.HTML)
public class AccountPages {
    private static final int PAGE = 60;
    private static final int MOST_ENTRIES = 2_000;

    private final Engine engine;
    private final Caller caller;
    private final Ledger ledger;
    private final Accounts accounts;

    @CheckedTemplate(basePath = "accounts")
    static final class Views {
        private Views() {}

        static native TemplateInstance list(List<Accounts.Summary> accounts, @Nullable String next, Choices choices);

        static native TemplateInstance bills(
                Accounts.Summary account,
                List<Sheet> sheets,
                String label,
                List<Chart> charts,
                @Nullable String next,
                String key);

        static native TemplateInstance statement(
                Accounts.Summary account, Statement statement, List<Statement.Item> entries, List<Chart> charts);

        static native TemplateInstance terms(Accounts.Summary account, String text);

        static native TemplateInstance rebill(Accounts.Summary account, Terms terms);

        static native TemplateInstance preview(Rebill rebill, String label, String key);
    }

    AccountPages(Engine engine, Caller caller) {
        this.engine = engine;
        this.caller = caller;
        this.ledger = new Ledger(engine.database(), engine::calculator);
        this.accounts = new Accounts(engine.database());
    }

    @GET
    @Access(Role.READ)
    public TemplateInstance list(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), "after");
        String after = Objects.requireNonNullElse(query.get("after").name(), "");
        query.faults().refuseIfAny();
        Accounts.Slice<Accounts.Listed> slice = accounts.list(after, PAGE);
        return Views.list(
                slice.items().stream().map(each -> accounts.summary(each.id())).toList(),
                slice.next(),
                Choices.of(engine.calculator().catalog()));
    }

    @POST
    @Access(Role.BILL)
    public Response open(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            Field form = Field.root(sent.request(), new Faults());
            String id = form.get("account").get("id").required().name();
            if (id == null) {
                throw form.faults().refusal();
            }
            ledger.open(id, sent.request(), caller.name());
            return goTo("bills", id);
        });
    }

    @GET
    @Path("/bills")
    @Access(Role.READ)
    public TemplateInstance bills(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), "id", "after");
        int after = Objects.requireNonNullElse(query.get("after").whole(0, Integer.MAX_VALUE), 0);
        Accounts.Summary account = account(query);
        Accounts.Slice<Accounts.Recorded> slice = accounts.bills(account.id(), after, PAGE, false);
        List<Bill> bills = slice.items().stream()
                .map(each -> Json.mapper().convertValue(each.bill(), Bill.class))
                .toList();
        return Views.bills(
                account,
                Sheet.all(engine, bills),
                Sheet.labelOf(bills),
                bills.isEmpty() ? List.of() : BillCharts.of(account.id(), bills),
                slice.next(),
                UUID.randomUUID().toString());
    }

    @POST
    @Path("/bills")
    @Access(Role.BILL)
    public Response post(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            String id = id(sent);
            ledger.post(id, usage(id, sent, sent.fields()), sent.text("key"), caller.name());
            return goTo("bills", id);
        });
    }

    @GET
    @Path("/statement")
    @Access(Role.READ)
    public TemplateInstance statement(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), "id", "from", "to");
        LocalDate from = query.get("from").date();
        LocalDate to = query.get("to").date();
        Accounts.Summary account = account(query);
        Statement statement = accounts.statement(account.id(), from, to);
        return Views.statement(
                account,
                statement,
                statement.entries().stream().limit(MOST_ENTRIES).toList(),
                account.satellites().isEmpty() ? List.of() : BillCharts.flows(account.id(), statement.wentTo()));
    }

    @GET
    @Path("/terms")
    @Access(Role.READ)
    public TemplateInstance terms(@Context UriInfo uri) {
        Accounts.Summary account = account(Bodies.query(uri, new Faults(), "id"));
        return Views.terms(account, latestTerms(account));
    }

    @POST
    @Path("/terms")
    @Access(Role.BILL)
    public Response change(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            ledger.put(id(sent), sent.request(), caller.name());
            return goTo("terms", id(sent));
        });
    }

    @GET
    @Path("/rebill")
    @Access(Role.READ)
    public TemplateInstance rebillPage(@Context UriInfo uri) {
        Accounts.Summary account = account(Bodies.query(uri, new Faults(), "id"));
        return Views.rebill(account, accounts.lastBilledUnder(account.id()));
    }

    /** Previews a rebill or, once the form carries the preview's confirmation, posts it. */
    @POST
    @Path("/rebill")
    @Access(Role.BILL)
    public Response rebill(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            String id = id(sent);
            Node.Fields request = usage(id, sent, sent.fieldsWithTypedUnder("change"));
            String key = sent.text("key");
            Rebill rebill =
                    Json.read(ledger.rebill(id, request, key.isEmpty() ? null : key, caller.name()), Rebill.class);
            return rebill.posted()
                    ? goTo("bills", id)
                    : Response.ok(Views.preview(
                                    rebill,
                                    Sheet.labelOf(rebill.bills()),
                                    UUID.randomUUID().toString()))
                            .build();
        });
    }

    private Node.Fields usage(String id, Submission sent, Node.Fields request) {
        return sent.withFiles(request)
                .usageFor(accounts.next(id), engine.calculator().catalog());
    }

    private Accounts.Summary account(Field query) {
        String id = query.get("id").required().name();
        if (id == null || query.faults().any()) {
            throw query.faults().refusal();
        }
        return accounts.summary(id);
    }

    private static String id(Submission sent) {
        return sent.exactly("id");
    }

    private static String latestTerms(Accounts.Summary account) {
        return Json.pretty(
                account.terms().get(account.terms().size() - 1).document().with("conversion", null));
    }

    private static Response goTo(String page, String id) {
        return PageResponses.goTo("/accounts/" + page + "?id=" + Show.encoded(id));
    }
}
