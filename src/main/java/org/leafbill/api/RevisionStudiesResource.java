package org.leafbill.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.leafbill.billing.Calculator;
import org.leafbill.formats.request.FileOptions;
import org.leafbill.formats.table.Csv;
import org.leafbill.formats.table.Xlsx;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.revise.Diff;
import org.leafbill.revise.Differ;
import org.leafbill.revise.Proposal;
import org.leafbill.revise.ProposalDiff;
import org.leafbill.revise.RevisionPair;
import org.leafbill.service.Bodies;
import org.leafbill.service.Engine;
import org.leafbill.service.Job;
import org.leafbill.service.Jobs;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Role;
import org.leafbill.study.Impact;
import org.leafbill.study.ImpactFormat;
import org.leafbill.study.ImpactStudy;
import org.leafbill.study.TypicalBills;
import org.leafbill.study.TypicalUse;
import org.leafbill.tariff.Catalog;

/** The routes that compare two revisions. They store nothing. */
@Path("/v1")
public class RevisionStudiesResource {
    private static final String FROM = "A revision such as 10, or 10.2 for an encoding. Default: the one before to.";
    private static final String TO = "Default: the newest, even a draft.";
    private static final String OTHER = "That of from, if it is another.";
    private static final List<String> NAMING =
            List.of("utility", "leaf", "serviceClass", "statement", "drafts", "from", "to", "fromUtility", "fromLeaf");

    private final Engine engine;
    private final Jobs jobs;

    RevisionStudiesResource(Engine engine, Jobs jobs) {
        this.engine = engine;
        this.jobs = jobs;
    }

    @GET
    @Path("/diffs")
    @Produces(MediaType.APPLICATION_JSON)
    @Access(value = Role.READ, open = true)
    @Operation(
            summary = "Compare two revisions",
            description = "A leaf clause by clause; a schedule or statement by figure.")
    @Parameter(
            name = "utility",
            in = ParameterIn.QUERY,
            required = true,
            example = "nyseg",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "leaf",
            in = ParameterIn.QUERY,
            description = "One leaf, or several parted by commas.",
            example = "117.33",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "serviceClass",
            in = ParameterIn.QUERY,
            description = "Instead of a leaf, or with one: rate schedules, parted by commas.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "statement",
            in = ParameterIn.QUERY,
            description = "The same for statements.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "drafts",
            in = ParameterIn.QUERY,
            description = "true takes every draft of the utility.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "from", in = ParameterIn.QUERY, description = FROM, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "to", in = ParameterIn.QUERY, description = TO, schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "fromUtility",
            in = ParameterIn.QUERY,
            description = OTHER,
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "fromLeaf",
            in = ParameterIn.QUERY,
            description = OTHER,
            schema = @Schema(type = SchemaType.STRING))
    @APIResponse(
            responseCode = "200",
            description = "The diff of one leaf, or else that of the proposal.",
            content = @Content(schema = @Schema(oneOf = {Diff.class, ProposalDiff.class})))
    public Object diff(@Context UriInfo uri) {
        Field query = Bodies.query(uri, new Faults(), NAMING.toArray(String[]::new));
        Catalog catalog = engine.calculator().catalog();
        Proposal proposal = proposal(query, catalog);
        RevisionPair leaf = proposal.loneLeaf();
        return leaf == null
                ? ProposalDiff.of(catalog, engine.rulebooks(), proposal)
                : Differ.diff(catalog, engine.rulebooks(), leaf);
    }

    @POST
    @Path("/impacts")
    @Access(Role.EDIT)
    @Operation(
            summary = "Bill a portfolio under two revisions",
            description = "Lines that cannot be compared are listed in notCompared, and the rest go on.")
    @Parameter(
            name = "utility",
            in = ParameterIn.QUERY,
            required = true,
            example = "nyseg",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "leaf",
            in = ParameterIn.QUERY,
            description = "One leaf, or several parted by commas.",
            example = "117.33",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "serviceClass",
            in = ParameterIn.QUERY,
            description = "Instead of a leaf, or with one: rate schedules, parted by commas.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "statement",
            in = ParameterIn.QUERY,
            description = "The same for statements.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "drafts",
            in = ParameterIn.QUERY,
            description = "true takes every draft of the utility.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "from", in = ParameterIn.QUERY, description = FROM, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "to", in = ParameterIn.QUERY, description = TO, schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "fromUtility",
            in = ParameterIn.QUERY,
            description = OTHER,
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "fromLeaf",
            in = ParameterIn.QUERY,
            description = OTHER,
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "format",
            in = ParameterIn.QUERY,
            schema =
                    @Schema(
                            type = SchemaType.STRING,
                            enumeration = {"json", "csv", "xlsx", "filing"}))
    @Parameter(
            name = "top",
            in = ParameterIn.QUERY,
            description = "How many of the largest movers to list. Default: 10.",
            schema = @Schema(type = SchemaType.INTEGER))
    @Parameter(
            name = "kwh",
            in = ParameterIn.QUERY,
            description = "The levels of use for typical bills, like 300,600.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "month",
            in = ParameterIn.QUERY,
            description = "Their calendar month, like 2025-06.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "kw",
            in = ParameterIn.QUERY,
            description = "Their demand: one for all levels, or one for each.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "shares",
            in = ParameterIn.QUERY,
            description = "Their kWh by time period, like on-peak=0.3,off-peak=0.7.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "inputs",
            in = ParameterIn.QUERY,
            description = "Their declared inputs, like name=value,name=value.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "date-order",
            in = ParameterIn.QUERY,
            description = "mdy or dmy, for a spreadsheet's dates.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "decimal-mark",
            in = ParameterIn.QUERY,
            description = "point or comma, for a spreadsheet's numbers.",
            schema = @Schema(type = SchemaType.STRING))
    @RequestBody(
            description = JobsResource.PORTFOLIO,
            content = @Content(mediaType = "application/x-ndjson", schema = @Schema(type = SchemaType.STRING)))
    @APIResponse(
            responseCode = "200",
            description = "The study.",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Impact.class)),
                @Content(mediaType = Csv.MEDIA_TYPE),
                @Content(mediaType = Xlsx.MEDIA_TYPE)
            })
    public Response impact(@Context UriInfo uri, InputStream body) {
        Field query = studyQuery(uri, "format");
        String ending = ending(query);
        ImpactFormat format = ImpactFormat.valueOf(ending.toUpperCase(Locale.ROOT));
        Job<Impact> job = jobs.start(Impact.class, body, study(query, engine));
        Impact impact = job.await();
        StreamingOutput report = out -> {
            try {
                format.write(impact, out);
            } finally {
                job.cancel();
            }
        };
        Response.ResponseBuilder response = Response.ok(report, format.mediaType());
        if (format != ImpactFormat.JSON) {
            response.header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + format.fileName() + "\"");
        }
        return response.build();
    }

    /** The format that a query asks for a study in. */
    static String ending(Field query) {
        return Objects.requireNonNullElse(query.get("format").oneOf("json", "csv", "xlsx", "filing"), "json");
    }

    /** How a query says to read a spreadsheet's dates and decimals. */
    static ReadOptions reading(Field query) {
        return FileOptions.of(Map.of(
                        "date-order", Objects.toString(query.get("date-order").oneOf("mdy", "dmy"), ""),
                        "decimal-mark",
                                Objects.toString(query.get("decimal-mark").oneOf("point", "comma"), "")))
                .read();
    }

    /** The study that a query asks for, or a refusal with the query's faults. */
    static Job.Work<Impact> study(Field query, Engine engine) {
        int top = Objects.requireNonNullElse(
                query.get("top").whole(1, ImpactStudy.MOST_MOVERS), ImpactStudy.USUAL_MOVERS);
        ReadOptions reading = reading(query);
        TypicalUse use = TypicalUse.read(name -> query.get(name).text());
        Calculator now = engine.calculator();
        Proposal proposal = proposal(query, now.catalog());
        List<TypicalBills> typical = use == null ? List.of() : TypicalBills.of(now, proposal, use);
        return (calculator, portfolio, progress) ->
                ImpactStudy.run(now, proposal, portfolio.readAs(portfolio.name(), reading), top, typical, progress);
    }

    /** The query of a study, which may have more fields. */
    static Field studyQuery(UriInfo uri, String... more) {
        return Bodies.query(
                uri,
                new Faults(),
                Stream.of(NAMING, TypicalUse.NAMES, List.of("top", "date-order", "decimal-mark"), List.of(more))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }

    private static Proposal proposal(Field query, Catalog catalog) {
        String utility =
                Objects.requireNonNullElse(query.get("utility").required().name(), "");
        boolean drafts = query.get("drafts").flagOr(false);
        if (!drafts
                && !query.get("serviceClass").present()
                && !query.get("statement").present()) {
            query.get("leaf").required();
        }
        Proposal.Naming naming = new Proposal.Naming(
                utility,
                list(query.get("leaf")),
                list(query.get("serviceClass")),
                list(query.get("statement")),
                drafts,
                query.get("from").name(),
                query.get("to").name(),
                query.get("fromUtility").name(),
                query.get("fromLeaf").name());
        query.faults().refuseIfAny();
        return Proposal.choose(catalog, naming);
    }

    private static List<String> list(Field field) {
        return Stream.ofNullable(field.name())
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .toList();
    }
}
