package org.leafbill.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.InputStream;
import org.leafbill.filings.FilingList;
import org.leafbill.filings.FilingReader;
import org.leafbill.service.FilingParts;
import org.leafbill.service.Parts;
import org.leafbill.service.access.Access;
import org.leafbill.service.access.Pages;
import org.leafbill.service.access.Role;

/** The page that reads filed leaves. It stores nothing. */
@Pages
@Path("/filings")
@Produces(PageResponses.HTML)
public class FilingPages {
    @CheckedTemplate(basePath = "filings")
    static final class Views {
        private Views() {}

        static native TemplateInstance page();

        static native TemplateInstance result(FilingList list);
    }

    @GET
    @Access(value = Role.READ, open = true)
    public TemplateInstance page() {
        return Views.page();
    }

    @POST
    @Access(value = Role.READ, open = true)
    public TemplateInstance read(@Context HttpHeaders headers, InputStream body) {
        return Views.result(Parts.with(headers, body, FilingReader.MOST_BYTES, FilingParts::read));
    }
}
