package org.leafbill.service;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.input.ProxyInputStream;
import org.leafbill.formats.Upload;
import org.leafbill.input.Documents;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Texts;

/** Reads what a request sends. */
public final class Bodies {
    private Bodies() {}

    /** The body as JSON or YAML, by its media type or else by its look. */
    public static Node document(HttpHeaders headers, InputStream body) {
        long length =
                Long.parseLong(Objects.requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_LENGTH), "0"));
        if (length > Limits.BYTES) {
            throw Refusal.tooLarge("", "MiB", Limits.BYTES >> 20);
        }
        try {
            String type = Objects.requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
            Share.forInput(length);
            return Documents.read(held(body), Documents.Syntax.of(type));
        } catch (IOException cutOff) {
            throw Refusal.of(Refusal.Kind.UNREADABLE, "", "The body did not arrive whole.");
        }
    }

    /** The whole body as a file. A zip, and so a workbook, claims room for what it may unpack to. */
    public static Upload upload(String name, InputStream body) {
        try {
            byte[] bytes = Texts.limited(held(body), Limits.BYTES).readAllBytes();
            boolean zip = bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K';
            Share.forInput((long) bytes.length * (zip ? Parts.MOST_DEFLATED : 1));
            return Upload.of(name, bytes);
        } catch (IOException cutOff) {
            throw Refusal.of(Refusal.Kind.UNREADABLE, "", "The body did not arrive whole.");
        }
    }

    /** A body that will be held in memory, for which room is claimed as it arrives. */
    public static InputStream held(InputStream body) {
        return new ProxyInputStream(body) {
            private long count;

            @Override
            protected void afterRead(int more) {
                count += Math.max(more, 0);
                Share.forInput(count);
            }
        };
    }

    /** The query's parameters as the fields of an object, so that they are read and faulted like any other input. */
    public static Field query(UriInfo uri, Faults faults, String... known) {
        Map<String, Node> fields = new LinkedHashMap<>();
        List<String> repeated = new ArrayList<>();
        uri.getQueryParameters().forEach((name, values) -> {
            fields.put(
                    name, new Node.Scalar(values.isEmpty() || values.get(0).isEmpty() ? null : values.get(0), true, 0));
            if (values.size() > 1) {
                repeated.add(name);
            }
        });
        Field query = Field.root(new Node.Fields(fields, repeated, 0), faults);
        query.object(known);
        return query;
    }
}
