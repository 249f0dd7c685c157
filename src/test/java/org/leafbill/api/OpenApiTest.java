package org.leafbill.api;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafbill.input.Json;

@QuarkusTest
class OpenApiTest {
    private final JsonNode api = Json.mapper().createObjectNode();

    @BeforeEach
    void fetch() throws IOException {
        Json.mapper()
                .readerForUpdating(api)
                .readValue(get("/q/openapi?format=json").asString());
    }

    @Test
    void everyExampleIsAnsweredAsDescribed() throws IOException {
        List<String> posted = new ArrayList<>();
        for (Map.Entry<String, JsonNode> route : api.path("paths").properties()) {
            JsonNode post = route.getValue().path("post");
            for (Map.Entry<String, JsonNode> media :
                    resolve(post.path("requestBody")).path("content").properties()) {
                for (JsonNode example : media.getValue().path("examples")) {
                    JsonNode value = resolve(example).path("value");
                    String body = value.isTextual() ? value.asText() : value.toString();
                    assertAnswer(post, Http.post(route.getKey(), media.getKey(), body));
                    posted.add(route.getKey() + " " + media.getKey());
                }
            }
        }
        for (String path : List.of("/v1/bills", "/v1/comparisons", "/v1/assessments")) {
            assertThat(posted).contains(path + " application/json", path + " application/yaml");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/v1/leaves",
                "/v1/leaves/{utility}/{leaf}",
                "/v1/leaves/{utility}/{leaf}/{revision}",
                "/v1/interpretations"
            })
    void leavesAreAnsweredAsDescribed(String path) throws IOException {
        JsonNode operation = api.path("paths").path(path).path("get");
        String address = path;
        for (JsonNode parameter : operation.path("parameters")) {
            address = address.replace(
                    "{" + parameter.path("name").asText() + "}",
                    parameter.path("example").asText());
        }
        assertAnswer(operation, get(address).then());
    }

    @Test
    void everyRouteHasASummaryAndMayRefuseWithAProblem() {
        assertThat(api.path("paths"))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route).allSatisfy(operation -> {
                    assertThat(operation.path("summary").asText()).isNotBlank();
                    assertThat(resolve(operation.at("/responses/4XX"))
                                    .path("content")
                                    .has("application/problem+json"))
                            .isTrue();
                }));
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(api.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(ref -> api.at(ref.substring(1)).isMissingNode());
    }

    @Test
    void servesSwaggerUi() {
        get("/q/swagger-ui/").then().statusCode(200).body(containsString("/q/openapi"));
    }

    private void assertAnswer(JsonNode operation, ValidatableResponse response) throws IOException {
        String body =
                response.log().ifValidationFails().statusCode(200).extract().asString();
        assertDescribed(
                operation.at("/responses/200/content/application~1json/schema"),
                Json.mapper().readTree(body),
                "");
    }

    /** Every field of the value is in the schema, with the type that it really has. */
    private void assertDescribed(JsonNode reference, JsonNode value, String pointer) {
        JsonNode schema = resolve(reference);
        String type = value.isNumber() ? "integer" : value.getNodeType().name();
        assertThat(schema.path("type").toString()).as("the type of %s", pointer).containsIgnoringCase(type);
        if (value.isArray()) {
            value.forEach(item -> assertDescribed(schema.path("items"), item, pointer + "/-"));
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            JsonNode inner = schema.has("properties")
                    ? schema.path("properties").path(field.getKey())
                    : schema.path("additionalProperties");
            if (schema.has("properties") || !inner.isEmpty()) {
                assertDescribed(inner, field.getValue(), pointer + "/" + field.getKey());
            }
        }
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? resolve(api.at(node.path("$ref").asText().substring(1))) : node;
    }
}
