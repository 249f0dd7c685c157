package org.leafbill.service.access;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.HashMap;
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
    void aBrowserSignsInAtTheProviderAndIsOfferedOnlyWhatItsRolesAllow() {
        Map<String, String> reader = signIn("reader", "read");
        Map<String, String> editor = signIn("editor", "read", "edit");

        assertThat(given().cookies(reader).get("/revise").asString())
                .contains("reader", "Open drafts")
                .doesNotContain("Start the draft", "href=\"/bill\"");
        assertThat(given().cookies(editor).get("/revise").asString()).contains("Start the draft");
        assertThat(given().cookies(editor).get("/leaves/nyseg/117.33/10").asString())
                .contains("Attach the official text")
                .doesNotContain("Record it");
        given().cookies(editor).get("/v1/leaves").then().statusCode(401);
        assertThat(given().cookies(editor)
                        .header("Sec-Fetch-Site", "same-origin")
                        .post("/signout")
                        .cookie("q_session_pages"))
                .isEmpty();
    }

    @Test
    void eachPageTakesItsOwnRoleAndNoOther() {
        Map<String, Map<String, String>> sessions =
                ROLES.stream().collect(Collectors.toMap(role -> role, role -> signIn("user", role)));

        for (Routes.Route page : Routes.pages()) {
            assertThat(page.visit(Map.of())).as(page + " signed out").isEqualTo(401);
            sessions.forEach((role, cookies) -> assertThat(page.visit(cookies))
                    .as(page + " as " + role)
                    .matches(status -> role.equals(page.role())
                            ? !List.of(401, 403, 405).contains(status) && status < 500
                            : status == 403));
        }
    }

    /** Follows the redirects of the code flow, and gives the session's cookies. */
    private static Map<String, String> signIn(String user, String... roles) {
        Response away = given().redirects().follow(false).get("/signin/provider?next=/revise");
        assertThat(away.header("Location")).contains("/authorize?", "code_challenge=");
        Response back = given().redirects()
                .follow(false)
                .cookies(away.cookies())
                .queryParam("state", away.header("Location").replaceFirst(".*[?&]state=([^&]+).*", "$1"))
                .queryParam("code", FakeProvider.token(user, roles))
                .get("/signin/provider");
        Map<String, String> session = new HashMap<>(back.cookies());
        session.values().removeIf(String::isEmpty);
        given().redirects()
                .follow(false)
                .urlEncodingEnabled(false)
                .cookies(session)
                .get(back.header("Location"))
                .then()
                .statusCode(303)
                .header("Location", "/revise");
        return session;
    }

    @Test
    void healthNeedsNoToken() {
        given().get("/q/health/ready").then().statusCode(200);
    }
}
