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
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.Warning;
import org.leafbill.formats.request.SubscriberSheet;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.Rosters;
import org.leafbill.ledger.Terms;
import org.leafbill.service.Bodies;
import org.leafbill.service.Engine;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafSet;

/** A host's satellites: listing them, adding them, taking one off, and moving one to another host. */
@Pages
@Path("/accounts/satellites")
@Produces(PageResponses.HTML)
public class SatellitePages {
    /** The field that holds an allocation form. */
    static final String SHEET = "subscribers";

    private static final int PAGE = 50;

    private final Engine engine;
    private final Caller caller;
    private final Accounts accounts;
    private final Rosters rosters;

    @CheckedTemplate(basePath = "accounts")
    static final class Views {
        private Views() {}

        static native TemplateInstance satellites(
                AccountView account,
                List<SeatRow> rows,
                String part,
                Pager pager,
                String allocated,
                boolean asksCrediting,
                boolean recorded,
                RequestForm form);
    }

    /** A satellite, its share in the host's next period, and each later change to that. */
    public record SeatRow(AccountView account, String share, List<String> later) {}

    SatellitePages(Engine engine, Caller caller) {
        this.engine = engine;
        this.caller = caller;
        this.accounts = new Accounts(engine.database());
        this.rosters = new Rosters(engine.ledger());
    }

    @GET
    @Access(Role.READ)
    public TemplateInstance page(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), "id", "q", "page", "done");
        String part = AccountPages.sought(query);
        AccountView host = AccountView.of(accounts, query);
        List<String> ids = host.summary().satellites().stream()
                .filter(id -> id.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)))
                .toList();
        Pager pager = Pager.of(query, PAGE, ids.size(), host.link("satellites") + "&q=" + Show.encoded(part));
        Accounts.InForce next = accounts.termsOn(host.id(), null);
        Map<String, Field> seats = seats(next.document());
        Map<LocalDate, Map<String, Field>> later = new TreeMap<>();
        for (Terms terms : accounts.timeline(host.id())) {
            if (terms.from() != null && (next.on() == null || terms.from().isAfter(next.on()))) {
                later.put(terms.from(), seats(terms.document()));
            }
        }
        return Views.satellites(
                host,
                AccountView.all(accounts, pager.cut(ids)).stream()
                        .map(satellite -> row(satellite, seats, later))
                        .toList(),
                part,
                pager,
                seats.values().stream()
                        .map(seat -> seat.get("share").decimal())
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal::add)
                        .map(TermWords::percent)
                        .orElse(""),
                asksCrediting(next.document()),
                query.get("done").present(),
                RequestForm.under(
                        engine.calculator().catalog(),
                        Node.Fields.empty(),
                        Set.of(RequestForm.Section.NEW_SATELLITE),
                        accounts.next(host.id())));
    }

    /** Adds one satellite or those of an allocation form. One that the host has already gets the share given. */
    @POST
    @Access(Role.BILL)
    public Response add(@Context HttpHeaders headers, InputStream body) {
        return change(headers, body, (host, sent) -> {
            if (sent.has("reshare")) {
                sent.required("/remote/satellites/0/share", "Give its new share.");
            }
            if (!sent.has("from-sheet")) {
                sent.required("/remote/satellites/0/account/id", "Give the satellite's name or number.");
                return rosters.seat(host, from(sent), TermsEditor.remote(sent.fields()), caller.name());
            }
            Node.Fields request =
                    sent.fields().with("account", accounts.next(host).fields().get("account"));
            Node.Fields sheet = withSheet(sent, request, engine.calculator().catalog());
            Set<String> seated = Set.copyOf(accounts.summary(host).satellites());
            List<String> leaving = satellites(sheet)
                    .filter(row -> row.get("leftOn").present())
                    .map(SatellitePages::idOf)
                    .filter(seated::contains)
                    .toList();
            return withCreditHeld(
                    rosters.seat(host, from(sent), TermsEditor.remote(sheet), caller.name()), host, leaving);
        });
    }

    @POST
    @Path("/remove")
    @Access(Role.BILL)
    public Response remove(@Context HttpHeaders headers, InputStream body) {
        return change(headers, body, (host, sent) -> {
            String id = sent.exactly("satellite");
            return withCreditHeld(rosters.unseat(host, from(sent), id, caller.name()), host, List.of(id));
        });
    }

    @POST
    @Path("/move")
    @Access(Role.BILL)
    public Response move(@Context HttpHeaders headers, InputStream body) {
        return change(headers, body, (host, sent) -> {
            sent.required("/from", "Give the day on which it moves.");
            String other = sent.required("host", "Give the name or number of its new host.");
            LocalDate from = Objects.requireNonNull(from(sent));
            Node.Fields remote = TermsEditor.remote(sent.fields());
            if (asksCrediting(accounts.termsOn(other, from).document())) {
                String crediting =
                        sent.required("crediting", "The new host has had no satellites. Say how it credits them.");
                remote = remote.with("crediting", new Node.Scalar(crediting, true, 0));
            }
            return withCreditHeld(
                    rosters.move(host, other, from, remote, caller.name()),
                    host,
                    List.copyOf(seats(sent.fields()).keySet()));
        });
    }

    /** The request, with the satellites of the allocation form that was sent. */
    static Node.Fields withSheet(Submission sent, Node.Fields request, Catalog catalog) {
        return SubscriberSheet.of(
                        sent.file(SHEET, "Choose the CSV or XLSX file of the allocation form."),
                        sent.withFiles(request).options().read(),
                        request,
                        catalog)
                .asSatellites();
    }

    private static Response change(
            HttpHeaders headers, InputStream body, BiFunction<String, Submission, List<Warning>> work) {
        return Submission.with(
                headers,
                body,
                sent -> LedgerQuestions.offeringRebill(() -> {
                    String host = sent.exactly("id");
                    return LedgerQuestions.recorded(
                            work.apply(host, sent), AccountView.link("satellites", host) + "&done=recorded");
                }));
    }

    /** The warnings of a change, and one for each of the satellites that are leaving with credit from this host. */
    private List<Warning> withCreditHeld(List<Warning> warnings, String host, List<String> leaving) {
        List<Warning> all = new ArrayList<>(warnings);
        for (AccountView satellite : AccountView.all(accounts, leaving)) {
            satellite.holding().withHosts().stream()
                    .filter(held -> held.host().equals(host))
                    .forEach(held -> all.add(new Warning(
                            "credit-held",
                            "“" + satellite.id() + "” holds " + held.credit().inWords()
                                    + " of credit from this host. Once it has left, the host's next bill deals with "
                                    + "whatever is unused, as the rules of the host's option say.")));
        }
        return all;
    }

    /** Where satellites draw on their host's credit, its terms must say in which unit. */
    private boolean asksCrediting(Node.Fields terms) {
        Field root = Field.root(terms, new Faults());
        LeafSet leaves = engine.calculator()
                .catalog()
                .sets()
                .newest(
                        String.valueOf(root.at("/account/utility").text()),
                        String.valueOf(root.at("/account/option").text()));
        return leaves != null
                && !leaves.declarations().ownBanks()
                && !root.at("/remote/crediting").present();
    }

    private static @Nullable LocalDate from(Submission sent) {
        Field from = Field.root(sent.fields(), new Faults()).get("from");
        LocalDate day = from.date();
        from.faults().refuseIfAny();
        return day;
    }

    private static Map<String, Field> seats(Node.Fields terms) {
        return satellites(terms).collect(Collectors.toMap(SatellitePages::idOf, seat -> seat));
    }

    private static Stream<Field> satellites(Node.Fields terms) {
        return Field.root(terms, new Faults()).at("/remote/satellites").items(Limits.SATELLITES).stream();
    }

    private static String idOf(Field seat) {
        return String.valueOf(seat.at("/account/id").text());
    }

    private static SeatRow row(
            AccountView satellite, Map<String, Field> seats, Map<LocalDate, Map<String, Field>> later) {
        String first = share(seats.get(satellite.id()));
        String last = first;
        List<String> changes = new ArrayList<>();
        for (Map.Entry<LocalDate, Map<String, Field>> terms : later.entrySet()) {
            String share = share(terms.getValue().get(satellite.id()));
            if (!share.equals(last)) {
                changes.add((share.isEmpty() ? "Leaves on " : share + " from ") + terms.getKey());
            }
            last = share;
        }
        return new SeatRow(satellite, first, changes);
    }

    private static String share(@Nullable Field seat) {
        return seat == null ? "" : TermWords.share(seat);
    }
}
