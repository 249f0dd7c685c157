package org.leafbill.service.access;

import io.vertx.core.http.HttpServerRequest;
import java.util.regex.Pattern;

/** Where a request comes from. */
final class Origins {
    private static final Pattern LOCAL_NAME =
            Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[?(::1|(0:){7}1)]?");

    private Origins() {}

    /** The host must be a local name too, or a web page could reach the service through a name of its own. */
    static boolean isThisMachine(HttpServerRequest request) {
        return request.remoteAddress() != null
                && LOCAL_NAME
                        .matcher(String.valueOf(request.remoteAddress().hostAddress()))
                        .matches()
                && (request.authority() == null
                        || LOCAL_NAME.matcher(request.authority().host()).matches());
    }

    /**
     * Whether the browser vouches that one of the service's own pages sent this. No page can set either header.
     * Browsers leave the first out over plain HTTP to another machine.
     */
    static boolean isOwnPage(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin");
        }
        String origin = request.getHeader("Origin");
        return origin != null && origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }
}
