package org.leafbill.service.access;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells Quarkus of the team's OpenID Connect provider, if {@code leafbill.oidc.url} names one. */
@Singleton
public class IdentityProvider implements TenantConfigResolver {
    private final Optional<OidcTenantConfig> tenant;

    IdentityProvider(
            @ConfigProperty(name = "leafbill.oidc.url") Optional<String> url,
            @ConfigProperty(name = "leafbill.oidc.audience", defaultValue = "leafbill") String audience,
            @ConfigProperty(name = "leafbill.oidc.roles-claim") Optional<String> rolesClaim) {
        tenant = url.map(address -> OidcTenantConfig.authServerUrl(address)
                .tenantId("team")
                .clientId(audience)
                .token()
                .audience(audience)
                .allowOpaqueTokenIntrospection(false)
                .allowJwtIntrospection(false)
                .end()
                .roles()
                .roleClaimPath(rolesClaim.stream().toList())
                .end()
                .build());
    }

    boolean inUse() {
        return tenant.isPresent();
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().optional(tenant);
    }
}
