package org.leafbill.api;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.leafbill.audit.Audit;
import org.leafbill.audit.Auditor;
import org.leafbill.formats.table.Csv;
import org.leafbill.formats.table.Xlsx;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Refusal;
import org.leafbill.service.Bodies;
import org.leafbill.service.Downloads;
import org.leafbill.service.Engine;
import org.leafbill.service.Parts;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Role;

/** The route that audits a utility's bills. It stores nothing. */
@Path("/v1/audits")
public class AuditsResource {
    private final Engine engine;

    AuditsResource(Engine engine) {
        this.engine = engine;
    }

    @POST
    @Access(value = Role.BILL, open = true)
    @Operation(
            summary = "Audit what a utility billed",
            description = "Recomputes each period, and gives the likely cause of each difference.")
    @Parameter(
            name = "tolerance",
            in = ParameterIn.QUERY,
            description = "The largest difference, in dollars or kWh, that still agrees. Default: 0.01.",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "format",
            in = ParameterIn.QUERY,
            schema =
                    @Schema(
                            type = SchemaType.STRING,
                            enumeration = {"json", "csv", "xlsx", "html"}))
    @RequestBody(
            description = "Two parts: request, a bill request without periods; and billed, a CSV or XLSX file.",
            content = @Content(mediaType = MediaType.MULTIPART_FORM_DATA, schema = @Schema(type = SchemaType.OBJECT)))
    @APIResponse(
            responseCode = "200",
            description = "The audit, with or without differences.",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Audit.class)),
                @Content(mediaType = Csv.MEDIA_TYPE),
                @Content(mediaType = Xlsx.MEDIA_TYPE),
                @Content(mediaType = MediaType.TEXT_HTML)
            })
    public Response audit(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        Field query = Bodies.query(uri, new Faults(), "tolerance", "format");
        String format = Objects.requireNonNullElse(query.get("format").oneOf("json", "csv", "xlsx", "html"), "json");
        String tolerance = query.get("tolerance").text();
        query.faults().refuseIfAny();
        Auditor.Options options = Auditor.Options.of(tolerance);
        Audit audit = Parts.with(headers, body, Limits.BYTES, parts -> {
            List<Parts.Part> sorted = parts.stream()
                    .sorted(Comparator.comparing(Parts.Part::name))
                    .toList();
            if (!sorted.stream().map(Parts.Part::name).toList().equals(List.of("billed", "request"))) {
                throw Refusal.invalid(
                        "", "The form needs one part named \"request\" and one named \"billed\", and no other.");
            }
            return Auditor.audit(
                    engine.calculator(), sorted.get(1).document(), sorted.get(0).upload(), options);
        });
        return format.equals("json")
                ? Response.ok(audit, MediaType.APPLICATION_JSON).build()
                : Downloads.audit(audit, format);
    }
}
