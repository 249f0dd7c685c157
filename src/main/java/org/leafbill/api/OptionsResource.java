package org.leafbill.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.leafbill.input.Faults;
import org.leafbill.service.Bodies;
import org.leafbill.service.Engine;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Role;
import org.leafbill.tariff.OptionSummary;

/** The route that says what can be billed. */
@Path("/v1/options")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Leaves")
public class OptionsResource {
    private final Engine engine;

    /** The options held. */
    public record OptionList(List<OptionSummary> options) {}

    OptionsResource(Engine engine) {
        this.engine = engine;
    }

    @GET
    @Access(value = Role.READ, open = true)
    @Operation(
            summary = "List the options that can be billed",
            description = "Each has its leaves, and the inputs, statements and other names that they declare.")
    @Parameter(
            name = "utility",
            in = ParameterIn.QUERY,
            description = "Only this utility's.",
            schema = @Schema(type = SchemaType.STRING))
    public OptionList options(@Context UriInfo uri) {
        Faults faults = new Faults();
        String utility = Bodies.query(uri, faults, "utility").get("utility").name();
        faults.refuseIfAny();
        return new OptionList(OptionSummary.list(engine.calculator().catalog(), utility));
    }
}
