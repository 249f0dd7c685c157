package org.leafbill.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.FileDiff;
import org.leafbill.service.Engine;
import org.leafbill.service.ReviewBodies;
import org.leafbill.service.RevisionPath;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;
import org.leafbill.store.DraftStep;
import org.leafbill.store.Review;
import org.leafbill.store.Reviews;
import org.leafbill.store.Revisions;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.LeafRevision;

/** The pages of a draft's review, its printable report, and its earlier saves. */
@Pages
@Path("/revise" + RevisionPath.TEMPLATE)
@Produces(PageResponses.HTML)
public class ReviewPages {
    private final Engine engine;
    private final Revisions revisions;
    private final Caller caller;

    @CheckedTemplate(basePath = "revise")
    static final class Views {
        private Views() {}

        static native TemplateInstance review(
                DraftView draft,
                Review review,
                List<FileDiff> changes,
                List<String> provisions,
                List<String> files,
                boolean author);

        static native TemplateInstance report(ReviewReport report);

        static native TemplateInstance saves(
                DraftView draft, List<DraftStep> saves, @Nullable Integer shown, List<FileDiff> changes);
    }

    ReviewPages(Engine engine, Caller caller) {
        this.engine = engine;
        this.revisions = engine.revisions();
        this.caller = caller;
    }

    @GET
    @Path("/review")
    @Access(Role.READ)
    public TemplateInstance review(@BeanParam RevisionPath path) {
        Catalog catalog = revisions.catalog();
        Edition edition = path.in(revisions);
        if (!catalog.isDraft(edition)) {
            return report(path, null);
        }
        DraftView draft = DraftView.of(catalog, revisions.draft(edition));
        if (!draft.files().files().equals(Drafts.files(catalog, edition))) {
            throw Refusal.of(Refusal.Kind.CONFLICT, "", "The draft is being saved just now. Reload this page.");
        }
        return Views.review(
                draft,
                revisions.reviews().of(edition),
                ReviewReport.changes(catalog, edition),
                draft.held() instanceof LeafRevision leaf
                        ? List.copyOf(leaf.provisions().keySet())
                        : List.of(),
                draft.files().files().keySet().stream()
                        .map(file -> file.replaceFirst(".*/", ""))
                        .toList(),
                revisions.hadAHand(caller.person(), edition));
    }

    @POST
    @Path("/review/notes")
    @Access(Role.EDIT)
    public Response note(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> add(path, sent, ReviewBodies.note(sent.request())));
    }

    @POST
    @Path("/review/verdicts")
    @Access(Role.PUBLISH)
    public Response verdict(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> add(path, sent, ReviewBodies.verdict(sent.request())));
    }

    /** Without an encoding, it is the report of the newest. */
    @GET
    @Path("/report")
    @Access(Role.READ)
    public TemplateInstance report(@BeanParam RevisionPath path, @QueryParam("encoding") @Nullable Integer encoding) {
        Edition newest = path.in(revisions);
        return Views.report(
                ReviewReport.of(engine, revisions.catalog().edition(newest.folder(), newest.revision(), encoding)));
    }

    @GET
    @Path("/saves")
    @Access(Role.READ)
    public TemplateInstance saves(@BeanParam RevisionPath path, @QueryParam("show") @Nullable Integer shown) {
        DraftView draft = DraftView.at(revisions, path);
        Edition edition = draft.files().edition();
        List<DraftStep> saves = new ArrayList<>(revisions.saves().of(edition));
        Collections.reverse(saves);
        return Views.saves(
                draft,
                saves,
                shown,
                shown == null
                        ? List.of()
                        : FileDiff.between(
                                draft.files().files(), revisions.saves().files(edition, shown)));
    }

    @POST
    @Path("/saves/{number:[0-9]{1,9}}")
    @Access(Role.EDIT)
    public Response restore(
            @BeanParam RevisionPath path,
            @PathParam("number") int number,
            @Context HttpHeaders headers,
            InputStream body) {
        return Submission.with(headers, body, sent -> {
            revisions.saves().restore(path.in(revisions), sent.text("tag"), number, caller.person());
            return PageResponses.goTo("/revise" + path.link() + "/saves");
        });
    }

    private Response add(RevisionPath path, Submission sent, Reviews.Remark remark) {
        revisions.reviews().add(path.in(revisions), sent.text("tag"), remark, caller.person());
        return PageResponses.goTo("/revise" + path.link() + "/review");
    }
}
