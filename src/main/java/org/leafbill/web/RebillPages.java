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
import org.leafbill.billing.explain.Warning;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.BillChange;
import org.leafbill.ledger.Rebill;
import org.leafbill.ledger.Terms;
import org.leafbill.service.Bodies;
import org.leafbill.service.Engine;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;

/** Previews a rebill of a stored account, and posts exactly what was previewed. */
@Pages
@Path("/accounts/rebill")
@Produces(PageResponses.HTML)
public class RebillPages {
    private static final int MOST_CHANGES = 100;
    private static final String FORM = "rebill-form";

    private final Engine engine;
    private final Caller caller;
    private final Accounts accounts;

    @CheckedTemplate(basePath = "accounts")
    static final class Views {
        private Views() {}

        static native TemplateInstance rebill(AccountView account, Terms terms, RequestForm reads, RequestForm form);

        static native TemplateInstance preview(
                Rebill rebill,
                List<BillChange> changes,
                List<Warning> warnings,
                String label,
                String form,
                String key,
                boolean changesTerms);
    }

    RebillPages(Engine engine, Caller caller) {
        this.engine = engine;
        this.caller = caller;
        this.accounts = new Accounts(engine.database());
    }

    @GET
    @Access(Role.READ)
    public TemplateInstance page(@Context UriInfo uri) {
        AccountView account = AccountView.of(accounts, Bodies.query(uri, new Faults(), "id"));
        Terms terms = accounts.lastBilledUnder(account.id());
        return Views.rebill(
                account,
                terms,
                RequestForm.ofReads(engine.calculator().catalog(), Node.Fields.empty(), accounts.next(account.id())),
                new TermsEditor(engine, account.id()).form(terms.document()));
    }

    /** A form with {@code offered} holds the rebill that a refusal offered. It is posted once it has the preview's confirmation. */
    @POST
    @Access(Role.BILL)
    public Response rebill(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            String id = sent.exactly("id");
            if (sent.has("offered")) {
                return run(id, sent, sent.fields(), true);
            }
            if (sent.has("shown")) {
                return correctTerms(id, sent);
            }
            Node.Fields request = sent.withFiles(sent.fields())
                    .usageFor(accounts.next(id), engine.calculator().catalog());
            if (sent.text("cause").equals("read") && !request.fields().containsKey("periods")) {
                throw Refusal.invalid("/periods", "Give the corrected reads, or a file of them.");
            }
            return run(id, sent, request, false);
        });
    }

    /** A rebill changes only what was edited. */
    private Response correctTerms(String id, Submission sent) {
        Field form = Field.root(sent.fields(), new Faults());
        Field from = form.at("/change/from");
        LocalDate day = Objects.requireNonNullElse(from.date(), LocalDate.MIN);
        form.faults().refuseIfAny();
        Node.Fields typed =
                sent.fields().with("change", null).with("reason", null).with("confirm", null);
        TermsEditor editor = new TermsEditor(engine, id);
        TermsEditor.Edited edited = editor.edit(sent, typed, day);
        Response clash = editor.clash(sent, edited, FORM);
        if (clash != null) {
            return clash;
        }
        if (edited.patch().fields().isEmpty()) {
            throw Refusal.invalid(
                    "",
                    "Nothing here differs from the terms of that day. To give a change another date, move it under Terms.");
        }
        Node.Fields request = Node.Fields.empty()
                .with("patch", edited.patch().with("from", from.node()))
                .with("reason", form.get("reason").node())
                .with("confirm", form.get("confirm").node());
        try {
            return run(id, sent, request, true);
        } catch (Refusal refusal) {
            throw edited.retold(refusal);
        }
    }

    private Response run(String id, Submission sent, Node.Fields request, boolean changesTerms) {
        Rebill rebill =
                Json.read(engine.ledger().rebill(id, request, AccountBillPages.key(sent), caller.name()), Rebill.class);
        if (rebill.posted()) {
            return PageResponses.goTo(AccountView.link("bills", id) + "&done=rebilled");
        }
        return Response.ok(Views.preview(
                        rebill,
                        rebill.changes().stream().limit(MOST_CHANGES).toList(),
                        LedgerQuestions.plain(rebill.warnings()),
                        Sheet.labelOf(rebill.bills()),
                        sent.has("offered") ? sent.text("offered") : FORM,
                        UUID.randomUUID().toString(),
                        changesTerms))
                .build();
    }
}
