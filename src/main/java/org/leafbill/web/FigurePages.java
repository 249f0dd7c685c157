package org.leafbill.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.rates.Figure;
import org.leafbill.formats.rates.Figures;
import org.leafbill.formats.rates.RateFile;
import org.leafbill.input.Dates;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Change;
import org.leafbill.revise.FigureText;
import org.leafbill.service.Engine;
import org.leafbill.service.RevisionPath;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;
import org.leafbill.store.Revisions;
import org.leafbill.tariff.Shelf;

/** The forms that change a draft's figures and add monthly rates, so that nobody need touch its YAML for that. */
@Pages
@Path("/revise" + RevisionPath.TEMPLATE + "/figures")
@Produces(PageResponses.HTML)
public class FigurePages {
    private final Revisions revisions;
    private final Caller caller;

    @CheckedTemplate(basePath = "revise")
    static final class Views {
        private Views() {}

        static native TemplateInstance figures(
                DraftView draft,
                List<FigureText.Entry> figures,
                List<FigureText.Entry> charges,
                boolean saved,
                @Nullable Integer added);
    }

    FigurePages(Engine engine, Caller caller) {
        this.revisions = engine.revisions();
        this.caller = caller;
    }

    @GET
    @Access(Role.READ)
    public TemplateInstance page(
            @BeanParam RevisionPath path,
            @QueryParam("saved") boolean saved,
            @QueryParam("added") @Nullable Integer added) {
        DraftView draft = DraftView.at(revisions, path);
        List<FigureText.Entry> figures = draft.held() == null ? List.of() : FigureText.in(draft.tariffText());
        Map<String, FigureText.Entry> lastOfCode = new LinkedHashMap<>();
        figures.stream().filter(FigureText.Entry::dated).forEach(figure -> lastOfCode.put(figure.name(), figure));
        return Views.figures(draft, figures, List.copyOf(lastOfCode.values()), saved, added);
    }

    @POST
    @Access(Role.EDIT)
    public Response change(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            DraftView draft = DraftView.at(revisions, path);
            // With a stale tag the fields may name other figures, so the save is left to refuse.
            String text = draft.files().tag().equals(sent.text("tag"))
                    ? FigureText.with(draft.tariffText(), sent.texts(FigureText.FIELD, Limits.NAME_LENGTH))
                    : draft.tariffText();
            save(draft, sent, Map.of(draft.files().edition().tariffFile(), text));
            return PageResponses.goTo(draft.link() + "/figures?saved=true");
        });
    }

    @POST
    @Path("/month")
    @Access(Role.EDIT)
    public Response addMonth(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            DraftView draft = DraftView.at(revisions, path);
            Field form = Field.root(sent.request(), new Faults());
            LocalDate first = form.get("month")
                    .required()
                    .parsed(month -> Dates.date(month + "-01"), "is not a month. Write it like 2027-01.");
            String source = form.get("source").required().name();
            Map<String, BigDecimal> rates = new LinkedHashMap<>();
            form.get("rates")
                    .entries()
                    .forEach((code, field) ->
                            Optional.ofNullable(field.decimal()).ifPresent(rate -> rates.put(code, rate)));
            if (!form.get("rates").present()) {
                form.get("rates").fault("Give the month's figure for at least one charge.");
            }
            if (first == null || source == null || form.faults().any()) {
                throw form.faults().refusal();
            }
            List<Figure> figures = new ArrayList<>();
            rates.forEach((code, rate) ->
                    figures.add(new Figure(0, code, first, first.plusMonths(1), null, null, rate, source)));
            Change change = Figures.add(revisions.catalog(), path.utility(), serviceClass(path), figures)
                    .change();
            if (change != null) {
                save(draft, sent, change.written());
            }
            return PageResponses.goTo(draft.link() + "/figures?saved=true");
        });
    }

    @POST
    @Path("/import")
    @Access(Role.EDIT)
    public Response take(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            DraftView draft = DraftView.at(revisions, path);
            String source = sent.text("source");
            RateFile.Outcome outcome;
            try {
                outcome = RateFile.read(
                                sent.file("sheet", "Choose a CSV or XLSX file."),
                                new RateFile.Options(source.isEmpty() ? null : source, null, null))
                        .into(revisions.catalog(), path.utility(), serviceClass(path));
            } catch (IOException lost) {
                throw new UncheckedIOException(lost);
            }
            Change change = outcome.change();
            if (change != null) {
                save(draft, sent, change.written());
            }
            return PageResponses.goTo(draft.link() + "/figures?saved=true&added=" + outcome.added());
        });
    }

    private void save(DraftView draft, Submission sent, Map<String, String> changed) {
        revisions.save(
                draft.files().edition(),
                sent.text("tag"),
                new Shelf(draft.files().files()).with(changed).files(),
                caller.person());
    }

    private static String serviceClass(RevisionPath path) {
        if (!path.isSchedule()) {
            throw Refusal.invalid("", "Rates go in a schedule's draft, not a leaf's.");
        }
        return path.leaf().substring("sc-".length());
    }
}
