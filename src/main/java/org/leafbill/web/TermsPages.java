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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.Terms;
import org.leafbill.ledger.TermsEdit;
import org.leafbill.ledger.TermsLog;
import org.leafbill.service.Bodies;
import org.leafbill.service.Engine;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;

/** A stored account's terms: those in force, their timeline, and changing them. */
@Pages
@Path("/accounts")
@Produces(PageResponses.HTML)
public class TermsPages {
    private static final int PAGE = 20;
    private static final int MOST_LINES = 30;

    private final Engine engine;
    private final Caller caller;
    private final Ledger ledger;
    private final Accounts accounts;

    @CheckedTemplate(basePath = "accounts")
    static final class Views {
        private Views() {}

        static native TemplateInstance terms(
                AccountView account,
                Accounts.InForce shown,
                Accounts.InForce next,
                List<TermWords.Worded> lines,
                List<TimelineItem> timeline,
                int inForce,
                Pager pager,
                boolean recorded,
                @Nullable RequestForm form);
    }

    /** One change, the first of the fields that it changed, and how many more there are. */
    public record TimelineItem(TermsLog.Logged change, List<TermWords.Reworded> lines, int more) {}

    TermsPages(Engine engine, Caller caller) {
        this.engine = engine;
        this.caller = caller;
        this.ledger = engine.ledger();
        this.accounts = new Accounts(engine.database());
    }

    /** Shows the terms of the day {@code on}, which may be the start, or else those of the next period. */
    @GET
    @Path("/terms")
    @Access(Role.READ)
    public TemplateInstance terms(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), "id", "on", "page", "done");
        LocalDate asked = query.get("on").is(TermsEditor.shown(null))
                ? LocalDate.MIN
                : query.get("on").date();
        AccountView account = AccountView.of(accounts, query);
        String id = account.id();
        TermsEditor editor = new TermsEditor(engine, id);
        TermWords words = editor.words;
        Accounts.InForce next = accounts.termsOn(id, null);
        Accounts.InForce then = accounts.termsOn(id, asked);
        Accounts.InForce shown = Objects.equals(then.from(), next.from()) ? next : then;
        Pager pager = Pager.of(query, PAGE, account.summary().terms().size(), account.link("terms"));
        return Views.terms(
                account,
                shown,
                next,
                words.of(TermsEditor.unlisted(shown.document())),
                timeline(words, new TermsLog(engine.database()).changes(id, pager.skip(), PAGE)),
                lastChangeFrom(account, next.from()),
                pager,
                query.get("done").present(),
                next.on() == null || (shown.on() != null && !shown.on().isBefore(next.on()))
                        ? editor.form(shown.document())
                        : null);
    }

    /** Records what was edited in the terms that the page showed, or moves or withdraws an earlier change. */
    @POST
    @Path("/terms")
    @Access(Role.BILL)
    public Response change(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(
                headers,
                body,
                sent -> LedgerQuestions.offeringRebill(() -> {
                    String id = sent.exactly("id");
                    Integer version = TermsEditor.hidden(sent, "version").whole(1, Integer.MAX_VALUE);
                    if (sent.has("withdraw")) {
                        return amend(id, TermsEdit.WITHDRAWAL, sent.fields().with("from", null), version);
                    }
                    return sent.has("move") ? amend(id, TermsEdit.MOVE, sent.fields(), version) : edit(id, sent);
                }));
    }

    @POST
    @Path("/close")
    @Access(Role.BILL)
    public Response close(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(
                headers,
                body,
                sent -> LedgerQuestions.offeringRebill(() -> {
                    sent.required("/account/closedOn", "Give the day of the final read.");
                    return amend(sent.exactly("id"), TermsEdit.PATCH, sent.fields(), null);
                }));
    }

    /** The number of the last change that stands among those of one date. The terms from then are those that it left. */
    private static int lastChangeFrom(AccountView account, @Nullable LocalDate from) {
        return account.summary().terms().stream()
                .filter(terms -> terms.withdrawn() == null && Objects.equals(terms.from(), from))
                .mapToInt(Terms::number)
                .max()
                .orElse(0);
    }

    /** Earlier terms may have changed since a change was recorded, so it also lists whatever else now turns on its day. */
    private static List<TimelineItem> timeline(TermWords words, List<TermsLog.Logged> changes) {
        List<TimelineItem> timeline = new ArrayList<>();
        Map<LocalDate, Set<String>> toldByDay = new HashMap<>();
        for (int i = changes.size() - 1; i >= 0; i--) {
            TermsLog.Logged change = changes.get(i);
            Set<String> told = toldByDay.computeIfAbsent(
                    Objects.requireNonNullElse(change.terms().from(), LocalDate.MIN), day -> new HashSet<>());
            Map<String, TermWords.Reworded> lines = new LinkedHashMap<>();
            words.between(change.before(), change.after()).forEach(line -> lines.put(line.label(), line));
            words.between(change.eve(), change.day()).stream()
                    .filter(line -> !told.contains(line.label()))
                    .forEach(line -> lines.put(line.label(), line));
            if (change.terms().withdrawn() == null) {
                told.addAll(lines.keySet());
            }
            timeline.add(
                    0,
                    new TimelineItem(
                            change,
                            lines.values().stream().limit(MOST_LINES).toList(),
                            Math.max(0, lines.size() - MOST_LINES)));
        }
        return timeline;
    }

    private Response edit(String id, Submission sent) {
        Field from = Field.root(sent.fields(), new Faults()).get("from");
        LocalDate day = from.date();
        from.faults().refuseIfAny();
        TermsEditor editor = new TermsEditor(engine, id);
        TermsEditor.Edited edited = editor.edit(sent, sent.fields().with("from", null), day);
        Response clash = editor.clash(sent, edited, "terms-form");
        if (clash != null) {
            return clash;
        }
        if (edited.patch().fields().isEmpty()) {
            throw Refusal.invalid("", "Nothing here differs from the terms of that day. Change a field first.");
        }
        try {
            return amend(id, TermsEdit.PATCH, edited.patch().with("from", from.node()), edited.version());
        } catch (Refusal refusal) {
            throw edited.retold(refusal);
        }
    }

    private Response amend(String id, TermsEdit edit, Node.Fields request, @Nullable Integer version) {
        return LedgerQuestions.recorded(
                ledger.amend(id, edit, request, version, caller.name()).warnings(), recorded(id));
    }

    private static String recorded(String id) {
        return AccountView.link("terms", id) + "&done=recorded";
    }
}
