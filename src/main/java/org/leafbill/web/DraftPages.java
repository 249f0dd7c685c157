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
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.Checker;
import org.leafbill.input.Dates;
import org.leafbill.revise.Signature;
import org.leafbill.service.Engine;
import org.leafbill.service.RevisionBodies;
import org.leafbill.service.RevisionPath;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;
import org.leafbill.store.DraftFiles;
import org.leafbill.store.Revisions;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.ScheduleSummary;
import org.leafbill.tariff.Shelf;
import org.leafbill.tariff.declared.DeclaredName;

/** The pages that start, edit, check, publish and discard drafts. */
@Pages
@Path("/revise")
@Produces(PageResponses.HTML)
public class DraftPages {
    private static final String FILE = "file:";

    private final Revisions revisions;
    private final Caller caller;

    /** One file of a draft. */
    public record File(String path, String name, String text) {
        public String field() {
            return FILE + path;
        }

        public String language() {
            return name.endsWith(".drl") ? "drl" : "yaml";
        }
    }

    @CheckedTemplate(basePath = "revise")
    static final class Views {
        private Views() {}

        static native TemplateInstance drafts(
                List<DraftView> drafts, List<LeafId> leaves, List<ScheduleSummary> schedules, Set<String> utilities);

        static native TemplateInstance edit(DraftView draft, List<File> files, boolean locked);

        static native TemplateInstance saved(DraftView draft, Checker.@Nullable Report report);

        static native TemplateInstance publish(DraftView draft);
    }

    DraftPages(Engine engine, Caller caller) {
        this.revisions = engine.revisions();
        this.caller = caller;
    }

    @GET
    @Access(Role.READ)
    public TemplateInstance drafts() {
        Catalog catalog = revisions.catalog();
        Map<String, LeafId> newest = new TreeMap<>();
        catalog.revisions().forEach(held -> newest.put(held.edition().folder(), held.id()));
        return Views.drafts(
                DraftView.all(revisions),
                List.copyOf(newest.values()),
                ScheduleSummary.list(catalog).stream()
                        .filter(schedule -> schedule.status().equals(Event.PUBLISHED))
                        .toList(),
                catalog.utilities());
    }

    @POST
    @Access(Role.EDIT)
    public Response start(@Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            RevisionPath path = RevisionPath.of(revisions
                    .start(RevisionBodies.wanted(sent.request()), caller.name())
                    .edition());
            return PageResponses.goTo("/revise" + path.link() + (path.isSchedule() ? "/figures" : ""));
        });
    }

    @GET
    @Path("/vocabulary")
    @Produces(MediaType.APPLICATION_JSON)
    @Access(Role.READ)
    public List<Completions.Type> vocabulary() {
        return Completions.all();
    }

    @GET
    @Path("/names")
    @Produces(MediaType.APPLICATION_JSON)
    @Access(Role.READ)
    public List<DeclaredName> names(@QueryParam("utility") @Nullable String utility) {
        Catalog catalog = revisions.catalog();
        return utility == null || !catalog.utilities().contains(utility)
                ? List.of()
                : Completions.names(catalog, utility);
    }

    @GET
    @Path(RevisionPath.TEMPLATE)
    @Access(Role.READ)
    public TemplateInstance edit(@BeanParam RevisionPath path) {
        DraftView draft = DraftView.at(revisions, path);
        List<File> files = draft.files().files().entrySet().stream()
                .map(file -> new File(file.getKey(), file.getKey().replaceFirst(".*/", ""), file.getValue()))
                .sorted(Comparator.comparing(file -> !file.name().equals("billing.drl")))
                .toList();
        return Views.edit(draft, files, !draft.files().editable() || !caller.may(Role.EDIT, false));
    }

    /** Saves the files unless none has changed, so that checking someone's draft does not make one its author. */
    @POST
    @Path(RevisionPath.TEMPLATE)
    @Access(Role.EDIT)
    public TemplateInstance save(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            DraftFiles before = revisions.draft(path.in(revisions));
            Map<String, String> files = sent.texts(FILE, 2 * Shelf.LARGEST_FILE);
            files.replaceAll((name, text) -> text.replace("\r\n", "\n"));
            DraftFiles saved = files.equals(before.files())
                    ? before
                    : revisions.save(before.edition(), sent.text("tag"), files, caller.name());
            return Views.saved(
                    new DraftView(saved, path, null), sent.has("check") ? revisions.check(saved.edition()) : null);
        });
    }

    @POST
    @Path(RevisionPath.TEMPLATE + "/discard")
    @Access(Role.EDIT)
    public Response discard(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            revisions.discard(path.in(revisions), sent.text("tag"));
            return PageResponses.goTo("/revise");
        });
    }

    @GET
    @Path(RevisionPath.TEMPLATE + "/publish")
    @Access(Role.READ)
    public TemplateInstance publishPage(@BeanParam RevisionPath path) {
        return Views.publish(DraftView.at(revisions, path));
    }

    @POST
    @Path(RevisionPath.TEMPLATE + "/publish")
    @Access(Role.PUBLISH)
    public Response publish(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            revisions.publish(
                    path.in(revisions),
                    sent.text("tag"),
                    new Signature(caller.name(), Dates.SYSTEM_CLOCK.instant(), sent.text("/reason")));
            return PageResponses.goTo(
                    path.isSchedule() ? "/leaves/rates" : "/leaves" + path.link() + "?published=true");
        });
    }
}
