package org.leafbill.service.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.leafbill.input.Json;
import org.leafbill.input.Problem;

/** Lets a request through to its route only if the caller has the role that the route's {@link Access} names. */
public class Gate {
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");
    private static final Pattern LOCAL_NAME =
            Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[?(::1|(0:){7}1)]?");

    private final ServiceToken token;
    private final IdentityProvider provider;
    private final CurrentIdentityAssociation identities;
    private final Caller caller;
    private final Open open;

    /** From where the open routes may be used with no token. */
    public enum Open {
        NOWHERE,
        LOOPBACK,
        ANYWHERE
    }

    Gate(
            ServiceToken token,
            IdentityProvider provider,
            CurrentIdentityAssociation identities,
            Caller caller,
            @ConfigProperty(name = "leafbill.open", defaultValue = "loopback") Open open) {
        this.token = token;
        this.provider = provider;
        this.identities = identities;
        this.caller = caller;
        this.open = open;
    }

    /** Gives no response where the request may go on. */
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public Uni<Response> admit(ResourceInfo route, HttpServerRequest request) {
        Access access = route.getResourceMethod().getAnnotation(Access.class);
        if (access == null) {
            return refuse(403, "This is not allowed", "No role may use this route.");
        }
        boolean free = access.open() && (open == Open.ANYWHERE || (open == Open.LOOPBACK && isLocal(request)));
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        Matcher bearer = BEARER.matcher(Objects.requireNonNullElse(header, ""));
        if (!bearer.matches()) {
            return free && header == null
                    ? pass()
                    : unknown("This route needs the header \"Authorization: Bearer TOKEN\".");
        }
        if (!provider.inUse()) {
            if (!token.matches(bearer.group(1))) {
                return unknown(
                        "This is not the service's token, which is LEAFBILL_TOKEN or the data folder's token file.");
            }
            caller.signedInAs("token");
            return pass();
        }
        return identities.getDeferredIdentity().onItemOrFailure().transformToUni((identity, failure) -> {
            if (failure != null && !(failure instanceof AuthenticationFailedException)) {
                return refuse(
                        503, "Sign-in is unavailable", "The identity provider cannot be reached. Try again shortly.");
            }
            return failure != null || identity.isAnonymous()
                    ? unknown(
                            "This token has expired, or is not one that the identity provider issued for this service.")
                    : admit(identity, access, free);
        });
    }

    private Uni<Response> admit(SecurityIdentity identity, Access access, boolean free) {
        String role = access.value().name().toLowerCase(Locale.ROOT);
        if (!free && !identity.hasRole(role)) {
            return refuse(403, "This is not allowed", "This route needs the role \"" + role + "\".");
        }
        String name = identity.getPrincipal().getName();
        if (name == null || name.isBlank()) {
            return unknown("This token does not say who holds it.");
        }
        caller.signedInAs(name);
        return pass();
    }

    /** The host must be a local name too, or a web page could reach the service through a name of its own. */
    private static boolean isLocal(HttpServerRequest request) {
        return request.remoteAddress() != null
                && LOCAL_NAME
                        .matcher(String.valueOf(request.remoteAddress().hostAddress()))
                        .matches()
                && (request.authority() == null
                        || LOCAL_NAME.matcher(request.authority().host()).matches());
    }

    private static Uni<Response> pass() {
        return Uni.createFrom().nullItem();
    }

    private static Uni<Response> unknown(String detail) {
        return refuse(401, "A token is needed", detail);
    }

    private static Uni<Response> refuse(int status, String title, String detail) {
        return Uni.createFrom()
                .item(Response.status(status)
                        .type(Problem.MEDIA_TYPE)
                        .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
                        .header(HttpHeaders.RETRY_AFTER, status == 503 ? "5" : null)
                        .entity(Json.write(Problem.of(status, title, detail)))
                        .build());
    }
}
