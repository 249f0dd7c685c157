package org.leafbill.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.leafbill.billing.Calculator;
import org.leafbill.formats.table.Csv;
import org.leafbill.formats.table.Xlsx;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.revise.Proposal;
import org.leafbill.service.Bodies;
import org.leafbill.service.Downloads;
import org.leafbill.service.Engine;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Role;
import org.leafbill.study.RateCaseTables;
import org.leafbill.study.TypicalBills;
import org.leafbill.study.TypicalUse;

/** The route that gives a table of typical bills. It stores nothing. */
@Path("/v1/typical-bills")
public class TypicalBillsResource {
    private final Engine engine;

    TypicalBillsResource(Engine engine) {
        this.engine = engine;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, Csv.MEDIA_TYPE, Xlsx.MEDIA_TYPE})
    @Access(value = Role.BILL, open = true)
    @Operation(
            summary = "Give typical bills at present and proposed rates",
            description = "The newest revision of the class's rates, even a draft, against the one before it.")
    @Parameter(
            name = "utility",
            in = ParameterIn.QUERY,
            required = true,
            description = "Such as nyseg.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "serviceClass",
            in = ParameterIn.QUERY,
            required = true,
            description = "Such as 1.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "kwh",
            in = ParameterIn.QUERY,
            required = true,
            description = "The levels of use for typical bills, like 300,600.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "month",
            in = ParameterIn.QUERY,
            required = true,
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
            name = "from",
            in = ParameterIn.QUERY,
            description = "The present revision.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "to",
            in = ParameterIn.QUERY,
            description = "The proposed revision.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "format",
            in = ParameterIn.QUERY,
            description = "json, csv or xlsx.",
            schema = @Schema(type = SchemaType.STRING))
    @APIResponse(
            responseCode = "200",
            description = "The table.",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = TypicalBills.class)),
                @Content(mediaType = Csv.MEDIA_TYPE),
                @Content(mediaType = Xlsx.MEDIA_TYPE)
            })
    public Response typicalBills(@Context UriInfo uri) {
        Field query = Bodies.query(
                uri,
                new Faults(),
                "utility",
                "serviceClass",
                "from",
                "to",
                "kwh",
                "month",
                "kw",
                "shares",
                "inputs",
                "format");
        String format = Objects.requireNonNullElse(query.get("format").oneOf("json", "csv", "xlsx"), "json");
        Proposal.Naming naming = Proposal.Naming.ofClass(
                Objects.requireNonNullElse(query.get("utility").required().name(), ""),
                Objects.requireNonNullElse(query.get("serviceClass").required().name(), ""),
                query.get("from").name(),
                query.get("to").name());
        TypicalUse use = TypicalUse.required(name -> query.get(name).text());
        query.faults().refuseIfAny();
        Calculator calculator = engine.calculator();
        TypicalBills bills = TypicalBills.of(calculator, Proposal.choose(calculator.catalog(), naming), use)
                .get(0);
        return format.equals("json")
                ? Response.ok(bills, MediaType.APPLICATION_JSON).build()
                : Downloads.tables("typical-bills", RateCaseTables.of(bills), format);
    }
}
