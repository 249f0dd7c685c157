package org.leafbill.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.HostReport;
import org.leafbill.ledger.HostReportTables;
import org.leafbill.ledger.HostReports;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.Rebill;
import org.leafbill.ledger.Statement;
import org.leafbill.ledger.Verifier;
import org.leafbill.service.Bodies;
import org.leafbill.service.Downloads;
import org.leafbill.service.Engine;
import org.leafbill.service.Form;
import org.leafbill.service.Parts;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Role;

/** The routes that keep accounts and their credit. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Accounts", description = "These keep the balance in the ledger.")
public class AccountsResource {
    static final String KEY = "Idempotency-Key";

    private static final int USUAL_PAGE = 100;

    private final Engine engine;
    private final Caller caller;
    private final Ledger ledger;
    private final Accounts accounts;

    /** A page of accounts; {@code next} is the {@code after} of the following page. */
    public record AccountPage(
            List<Accounts.Listed> accounts, @Nullable String next) {}

    /** A page of bills, each as it was answered; {@code next} is the {@code after} of the following page. */
    public record BillPage(
            @Schema(implementation = Bill[].class) List<JsonNode> bills,
            @Nullable String next) {}

    /** A page of every bill posted, reversed ones included. */
    public record HistoryPage(
            List<Accounts.Recorded> history, @Nullable String next) {}

    private record Paging(String after, int limit) {}

    AccountsResource(Engine engine, Caller caller) {
        this.engine = engine;
        this.caller = caller;
        this.ledger = engine.ledger();
        this.accounts = new Accounts(engine.database());
    }

    @GET
    @Access(Role.READ)
    @Path("/accounts")
    @Operation(summary = "List the accounts", description = "In order of id, paged by limit and after.")
    public AccountPage list(@Context UriInfo uri) {
        Paging paging = paging(uri, false);
        Accounts.Slice<Accounts.Listed> slice = accounts.list(paging.after(), paging.limit());
        return new AccountPage(slice.items(), slice.next());
    }

    @POST
    @Access(Role.BILL)
    @Path("/accounts/{id}/bills")
    @Operation(
            summary = "Bill the next periods from the stored balance, and post them",
            description = "Add ?onlyNew=true to pass over periods that are already billed.")
    @RequestBody(ref = "AccountUsage")
    @APIResponse(
            responseCode = "200",
            description = "The new bills.",
            content = @Content(schema = @Schema(implementation = Bills.class)))
    public String post(
            @PathParam("id") String id,
            @HeaderParam(KEY) @Nullable String key,
            @Context UriInfo uri,
            @Context HttpHeaders headers,
            InputStream body) {
        Field onlyNew =
                Field.root(new Node.Scalar(uri.getQueryParameters().getFirst("onlyNew"), true, 0), new Faults());
        boolean passOver = onlyNew.flagOr(false);
        onlyNew.faults().refuseIfAny();
        return ledger.post(id, usage(id, headers, body), key, caller.name(), passOver);
    }

    @POST
    @Access(Role.BILL)
    @Path("/accounts/{id}/voids")
    @Operation(summary = "Void the last bill", description = "It is reversed, and none is posted in its place.")
    @RequestBody(ref = "AccountVoid")
    @APIResponse(
            responseCode = "200",
            description = "The bill that was voided.",
            content = @Content(schema = @Schema(implementation = Ledger.Voided.class)))
    public String voidLast(
            @PathParam("id") String id,
            @HeaderParam(KEY) @Nullable String key,
            @Context HttpHeaders headers,
            InputStream body) {
        return ledger.voidLast(id, Bodies.document(headers, body), key, caller.name());
    }

    @GET
    @Access(Role.READ)
    @Path("/accounts/{id}/bills")
    @Operation(summary = "List the bills that stand", description = "Oldest first, paged by limit and after.")
    public BillPage bills(@PathParam("id") String id, @Context UriInfo uri) {
        Accounts.Slice<Accounts.Recorded> slice = slice(id, uri, false);
        return new BillPage(slice.items().stream().map(Accounts.Recorded::bill).toList(), slice.next());
    }

    @GET
    @Access(Role.READ)
    @Path("/accounts/{id}/history")
    @Operation(summary = "List every bill posted, reversed ones included", description = "Paged by limit and after.")
    public HistoryPage history(@PathParam("id") String id, @Context UriInfo uri) {
        Accounts.Slice<Accounts.Recorded> slice = slice(id, uri, true);
        return new HistoryPage(slice.items(), slice.next());
    }

    @GET
    @Access(Role.READ)
    @Path("/accounts/{id}/statement")
    @Operation(
            summary = "Show where credit came from and went",
            description = "For the billing dates from and to, to excluded.")
    public Statement statement(@PathParam("id") String id, @Context UriInfo uri) {
        Field query = span(uri, "from", "to");
        query.faults().refuseIfAny();
        return accounts.statement(id, query.get("from").date(), query.get("to").date());
    }

    @GET
    @Access(Role.READ)
    @Path("/accounts/{id}/report")
    @Operation(
            summary = "Show where a host's credit went, by satellite",
            description =
                    "For the billing dates from and to, to excluded. The format is json (the default), csv or xlsx.")
    @APIResponse(
            responseCode = "200",
            description = "The report.",
            content = @Content(schema = @Schema(implementation = HostReport.class)))
    public Response report(@PathParam("id") String id, @Context UriInfo uri) {
        Field query = span(uri, "from", "to", "format");
        String format = query.get("format").oneOf("json", "csv", "xlsx");
        query.faults().refuseIfAny();
        HostReport report = HostReports.of(
                engine.database(), id, query.get("from").date(), query.get("to").date());
        return format == null || format.equals("json")
                ? Response.ok(report).build()
                : Downloads.tables("report", HostReportTables.of(report), format);
    }

    @POST
    @Access(Role.BILL)
    @Path("/accounts/{id}/rebills")
    @Operation(summary = "Preview a rebill, or post one that was previewed")
    @RequestBody(ref = "AccountRebill")
    @APIResponse(
            responseCode = "200",
            description = "What changes.",
            content = @Content(schema = @Schema(implementation = Rebill.class)))
    public String rebill(
            @PathParam("id") String id,
            @HeaderParam(KEY) @Nullable String key,
            @Context HttpHeaders headers,
            InputStream body) {
        return ledger.rebill(id, usage(id, headers, body), key, caller.name());
    }

    @GET
    @Access(Role.READ)
    @Path("/verification")
    @Operation(summary = "Verify the ledger", description = "Recomputes every posted bill, so it can take a while.")
    public Verifier.Result verify() {
        return Verifier.verify(engine.database(), engine.calculator());
    }

    private Node usage(String id, HttpHeaders headers, InputStream body) {
        return Parts.areSent(headers)
                ? Form.with(
                        headers,
                        body,
                        form -> form.usageFor(
                                accounts.next(id), engine.calculator().catalog()))
                : Bodies.document(headers, body);
    }

    private Accounts.Slice<Accounts.Recorded> slice(String id, UriInfo uri, boolean reversedToo) {
        Paging paging = paging(uri, true);
        return accounts.bills(
                id, paging.after().isEmpty() ? 0 : Long.parseLong(paging.after()), paging.limit(), reversedToo);
    }

    private static Field span(UriInfo uri, String... known) {
        Field query = Bodies.query(uri, new Faults(), known);
        LocalDate from = query.get("from").date();
        LocalDate to = query.get("to").date();
        if (from != null && to != null && !to.isAfter(from)) {
            query.get("to").fault("The span must end after it starts.");
        }
        return query;
    }

    private static Paging paging(UriInfo uri, boolean numbered) {
        Faults faults = new Faults();
        Field query = Bodies.query(uri, faults, "after", "limit");
        Object after = numbered
                ? query.get("after").whole(0, Integer.MAX_VALUE)
                : query.get("after").name();
        Integer limit = query.get("limit").whole(1, Accounts.LARGEST_PAGE);
        faults.refuseIfAny();
        return new Paging(Objects.toString(after, ""), Objects.requireNonNullElse(limit, USUAL_PAGE));
    }
}
