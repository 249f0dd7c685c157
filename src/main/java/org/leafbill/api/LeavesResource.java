package org.leafbill.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.Register;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.RevisionSummary;

/** The routes that read the leaves. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public class LeavesResource {
    private final Engine engine;

    /** The revisions held. */
    public record Leaves(List<RevisionSummary> leaves) {}

    /** The open questions and their readings. */
    public record Interpretations(String notice, List<Interpretation> interpretations) {}

    LeavesResource(Engine engine) {
        this.engine = engine;
    }

    @GET
    @Path("/leaves")
    public Leaves leaves(@Context UriInfo uri) {
        Faults faults = new Faults();
        Field query = Bodies.query(uri, faults, "utility", "date", "on");
        String utility = query.get("utility").name();
        LocalDate date = query.get(query.get("on").present() ? "on" : "date").date();
        faults.refuseIfAny();
        return new Leaves(RevisionSummary.list(engine.calculator().catalog(), utility, date));
    }

    @GET
    @Path("/leaves/{utility}/{leaf}")
    public Register newest(@PathParam("utility") String utility, @PathParam("leaf") String leaf) {
        return register(utility, leaf, null);
    }

    @GET
    @Path("/leaves/{utility}/{leaf}/{revision:[0-9]{1,6}}")
    public Register revision(
            @PathParam("utility") String utility, @PathParam("leaf") String leaf, @PathParam("revision") int revision) {
        return register(utility, leaf, revision);
    }

    @GET
    @Path("/interpretations")
    public Interpretations interpretations() {
        return new Interpretations(
                "These readings are model-made, not a utility's or the Commission's.",
                List.copyOf(engine.calculator().catalog().interpretations().values()));
    }

    private Register register(String utility, String leaf, @Nullable Integer revision) {
        Catalog catalog = engine.calculator().catalog();
        return Register.of(catalog, engine.rulebooks(), catalog.find(utility, leaf, revision));
    }
}
