package org.leafbill.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.commons.lang3.StringUtils;
import org.leafbill.formats.Upload;
import org.leafbill.formats.rates.RateFile;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Change;
import org.leafbill.revise.imports.ImportOutcome;
import org.leafbill.revise.imports.RateImport;
import org.leafbill.revise.imports.StatementImport;
import org.leafbill.service.Engine;
import org.leafbill.service.RevisionPath;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Caller;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;
import org.leafbill.store.Revisions;

/** The form that brings a spreadsheet's figures into a draft of a schedule or a statement, after saying what they change. */
@Pages
@Path("/revise" + RevisionPath.TEMPLATE + "/figures/import")
@Produces(PageResponses.HTML)
public class FigureImportPages {
    private final Revisions revisions;
    private final Caller caller;

    @CheckedTemplate(basePath = "revise")
    static final class Views {
        private Views() {}

        static native TemplateInstance imported(DraftView draft, ImportOutcome outcome);
    }

    FigureImportPages(Engine engine, Caller caller) {
        this.revisions = engine.revisions();
        this.caller = caller;
    }

    @POST
    @Access(Role.EDIT)
    public Response take(@BeanParam RevisionPath path, @Context HttpHeaders headers, InputStream body) {
        return Submission.with(headers, body, sent -> {
            DraftView draft = DraftView.at(revisions, path);
            ImportOutcome outcome = outcome(path, sent);
            Change change = outcome.change();
            if (change == null || !sent.has("confirmed")) {
                return Response.ok(Views.imported(draft, outcome).render()).build();
            }
            draft.save(revisions, sent.text("tag"), change.written(), caller.person());
            return PageResponses.goTo(draft.link() + "/figures?saved=true&added=" + outcome.added());
        });
    }

    private ImportOutcome outcome(RevisionPath path, Submission sent) {
        Upload sheet = sent.file("sheet", "Choose a CSV or XLSX file.");
        RateFile.Options options = new RateFile.Options(
                StringUtils.trimToNull(sent.text("source")),
                StringUtils.trimToNull(sent.text("decimal-mark")),
                StringUtils.trimToNull(sent.text("date-order")));
        try {
            return path.isStatement()
                    ? StatementImport.into(revisions.catalog(), path.utility(), path.statement(), sheet, options)
                    : RateImport.into(
                            RateFile.read(sheet, options),
                            revisions.catalog(),
                            path.utility(),
                            FigurePages.serviceClass(path));
        } catch (Refusal refusal) {
            throw refusal.retold(fault -> new Fault(
                    fault.pointer(),
                    SheetForms.inSheetWords(fault).replaceFirst("^Row " + fault.line() + ": ", ""),
                    fault.file(),
                    fault.line(),
                    fault.code()));
        } catch (IOException lost) {
            throw new UncheckedIOException(lost);
        }
    }
}
