package org.leafbill.service.access;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Every route against every role, with an identity provider and nothing open. */
@QuarkusTest
@TestProfile(RolesTest.Team.class)
class RolesTest {
    private static final List<String> ROLES = List.of("read", "bill", "edit", "publish");

    public static class Team implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("leafbill.open", "nowhere", "leafbill.four-eyes", "true");
        }

        @Override
        public List<TestResourceEntry> testResources() {
            return List.of(new TestResourceEntry(FakeProvider.class));
        }
    }

    @Test
    void theTableNamesEveryRoute() {
        Map<String, Map<String, Object>> paths =
                given().get("/q/openapi?format=json").jsonPath().getMap("paths");
        List<String> described = new ArrayList<>();
        paths.forEach((path, methods) ->
                methods.keySet().forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path)));
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(
                        Routes.all().stream().map(Routes.Route::name).toList());
    }

    @Test
    void eachRouteTakesItsOwnRoleAndNoOther() {
        Map<String, String> tokens =
                ROLES.stream().collect(Collectors.toMap(role -> role, role -> FakeProvider.token("user", role)));
        for (Routes.Route route : Routes.all()) {
            assertThat(route.call(null)).as(route + " with no token").isEqualTo(401);
            for (String role : ROLES) {
                int status = route.call(tokens.get(role));
                if (role.equals(route.role())) {
                    assertThat(status)
                            .as(route + " as " + role)
                            .isNotIn(401, 403, 405)
                            .isLessThan(500);
                } else {
                    assertThat(status).as(route + " as " + role).isEqualTo(403);
                }
            }
        }
    }

    @Test
    void aTokenThatIsNotTheProvidersForThisServiceIsRefused() {
        String good = FakeProvider.token(claims -> {});
        String other = FakeProvider.token("other", "read");
        List<String> bad = List.of(
                "test-token",
                good.substring(0, good.lastIndexOf('.')) + other.substring(other.lastIndexOf('.')),
                FakeProvider.token(claims -> claims.setAudience("another-service")),
                FakeProvider.token(claims -> claims.setIssuer("another-issuer")),
                FakeProvider.token(claims -> claims.setExpirationTimeMinutesInTheFuture(-10)));
        given().auth().oauth2(good).get("/v1/leaves").then().statusCode(200);
        bad.forEach(token -> given().auth()
                .oauth2(token)
                .get("/v1/leaves")
                .then()
                .statusCode(401)
                .contentType("application/problem+json"));
    }

    @Test
    void healthNeedsNoToken() {
        given().get("/q/health/ready").then().statusCode(200);
    }
}
