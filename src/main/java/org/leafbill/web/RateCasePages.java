package org.leafbill.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.FileOptions;
import org.leafbill.formats.table.Table;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Proposal;
import org.leafbill.revise.RevisionPair;
import org.leafbill.service.Downloads;
import org.leafbill.service.Engine;
import org.leafbill.service.Job;
import org.leafbill.service.Jobs;
import org.leafbill.service.Parts;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;
import org.leafbill.study.Impact;
import org.leafbill.study.ImpactStudy;
import org.leafbill.study.RateCaseTables;
import org.leafbill.study.TypicalBills;
import org.leafbill.study.TypicalUse;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;

/** The page of a rate case: several drafts' impact on a spreadsheet of accounts, and typical bills. */
@Pages
@Path(RateCasePages.PATH)
@Produces(PageResponses.HTML)
public class RateCasePages {
    static final String PATH = "/rate-case";

    private static final int MOST_ROWS = 300;
    private static final int MOST_FAULTS = 50;
    private static final int LONGEST_NAME = 500;

    private final Engine engine;
    private final Jobs jobs;

    /** A draft or a schedule that a form offers. Its {@code value} is its tariff file. */
    public record Offered(String value, String label) {}

    /** A table's first rows, as text. */
    public record ShownTable(String name, List<String> columns, List<List<ShownCell>> rows, boolean cut) {}

    /** One cell of those. */
    public record ShownCell(String text, boolean number) {}

    /** A finished study. */
    public record Studied(Impact impact, List<ShownTable> tables, List<Impact.NotCompared> leftOut) {}

    @CheckedTemplate(basePath = "ratecase")
    static final class Views {
        private Views() {}

        static native TemplateInstance page(
                List<Offered> drafts, List<Offered> schedules, Job.@Nullable Status job, @Nullable Studied found);

        static native TemplateInstance typical(List<ShownTable> tables);
    }

    RateCasePages(Engine engine, Jobs jobs) {
        this.engine = engine;
        this.jobs = jobs;
    }

    @GET
    @Access(Role.EDIT)
    public TemplateInstance page(@QueryParam("job") @Nullable String id) {
        Catalog catalog = engine.calculator().catalog();
        List<Offered> drafts = Proposal.drafts(catalog).stream()
                .filter(draft -> catalog.faults(draft).isEmpty())
                .map(draft -> offered(catalog, catalog.held(draft)))
                .toList();
        Map<String, List<ServiceSchedule>> revisions = catalog.schedules().stream()
                .collect(Collectors.groupingBy(held -> held.edition().folder(), TreeMap::new, Collectors.toList()));
        List<Offered> schedules = revisions.values().stream()
                .filter(held -> held.size() > 1)
                .map(held -> offered(catalog, held.get(held.size() - 1)))
                .toList();
        Job<Impact> job = id == null ? null : jobs.find(Impact.class, id);
        Job.Status status = job == null ? null : job.status();
        boolean done = status != null && status.state() == Job.State.DONE;
        return Views.page(drafts, schedules, status, job != null && done ? studied(job.result()) : null);
    }

    @POST
    @Access(Role.EDIT)
    public Response start(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            Calculator calculator = engine.calculator();
            Proposal proposal = proposal(calculator.catalog(), sent);
            TypicalUse use = TypicalUse.read(name -> sent.text("/" + name));
            List<TypicalBills> typical = use == null ? List.of() : TypicalBills.of(calculator, proposal, use);
            ReadOptions reading = FileOptions.of(
                            Map.of("date-order", sent.text("date-order"), "decimal-mark", sent.text("decimal-mark")))
                    .read();
            Upload sheet = sent.file(Parts.STREAMED, "Choose the spreadsheet of accounts.");
            try (InputStream rows = sheet.open()) {
                Job<Impact> job = jobs.start(
                        Impact.class,
                        rows,
                        (unused, portfolio, progress) -> ImpactStudy.run(
                                calculator,
                                proposal,
                                portfolio.readAs(portfolio.name(), reading),
                                ImpactStudy.USUAL_MOVERS,
                                typical,
                                progress));
                return PageResponses.goTo(PATH + "?job=" + job.id());
            } catch (IOException lost) {
                throw new UncheckedIOException(lost);
            }
        });
    }

    @POST
    @Path("/typical-bills")
    @Access(Role.EDIT)
    public Response typicalBills(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            Calculator calculator = engine.calculator();
            TypicalUse use = TypicalUse.required(name -> sent.text("/" + name));
            List<Table> tables =
                    RateCaseTables.of(TypicalBills.of(calculator, proposal(calculator.catalog(), sent), use)
                            .get(0));
            return sent.has("format")
                    ? Downloads.tables("typical-bills", tables, sent.text("format"))
                    : Response.ok(Views.typical(shown(tables)).render()).build();
        });
    }

    @GET
    @Path("/studies/{job}")
    @Produces(MediaType.APPLICATION_JSON)
    @Access(Role.EDIT)
    public Job.Status progress(@PathParam("job") String id) {
        return jobs.find(Impact.class, id).status();
    }

    @POST
    @Path("/studies/{job}/cancel")
    @Access(Role.EDIT)
    public Response cancel(@PathParam("job") String id) {
        Job<Impact> job = jobs.find(Impact.class, id);
        job.cancel();
        return PageResponses.goTo(PATH + "?job=" + job.id());
    }

    @GET
    @Path("/studies/{job}/report.{format:filing|csv|xlsx|json}")
    @Access(Role.EDIT)
    public Response report(@PathParam("job") String id, @PathParam("format") String format) {
        return Downloads.impact(jobs.find(Impact.class, id).result(), format);
    }

    private static Proposal proposal(Catalog catalog, Submission sent) {
        List<Edition> editions = new ArrayList<>();
        for (String file : sent.texts("revision", LONGEST_NAME).values()) {
            Edition edition = Edition.ofFile(file);
            if (edition == null || !catalog.editions().contains(edition)) {
                throw Refusal.invalid("", "A revision that you chose is no longer held. Open this page again.");
            }
            editions.add(edition);
        }
        if (editions.isEmpty()) {
            throw Refusal.invalid("", "Choose at least one draft.");
        }
        return Proposal.of(catalog, editions);
    }

    private static Offered offered(Catalog catalog, Publishable held) {
        return new Offered(
                held.edition().tariffFile(),
                RevisionPair.Side.ofAny(catalog, held).label());
    }

    private static Studied studied(Impact impact) {
        return new Studied(
                impact,
                shown(RateCaseTables.filing(impact)),
                impact.notCompared().stream().limit(MOST_FAULTS).toList());
    }

    private static List<ShownTable> shown(List<Table> tables) {
        List<ShownTable> shown = new ArrayList<>();
        for (Table table : tables) {
            List<List<ShownCell>> rows = new ArrayList<>();
            Iterator<List<@Nullable Object>> all = table.rows().iterator();
            while (rows.size() < MOST_ROWS && all.hasNext()) {
                List<ShownCell> cells = new ArrayList<>();
                for (Object cell : all.next()) {
                    cells.add(cell(cell));
                }
                rows.add(cells);
            }
            shown.add(new ShownTable(table.name(), table.columns(), rows, all.hasNext()));
        }
        return shown;
    }

    private static ShownCell cell(@Nullable Object cell) {
        if (cell instanceof Number) {
            BigDecimal number = new BigDecimal(cell.toString());
            return new ShownCell(String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number), true);
        }
        return new ShownCell(Objects.toString(cell, ""), false);
    }
}
