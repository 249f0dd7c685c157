package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;

/** Calls the service under test. */
final class Http {
    private Http() {}

    static ValidatableResponse post(String path, String type, String body) {
        return given().config(RestAssured.config()
                        .encoderConfig(EncoderConfig.encoderConfig().encodeContentTypeAs(type, ContentType.TEXT)))
                .contentType(type)
                .body(body)
                .post(path)
                .then();
    }

    /** Posts YAML that must be answered. */
    static ValidatableResponse answer(String path, String yaml) {
        return post(path, "application/yaml", yaml).log().ifValidationFails().statusCode(200);
    }

    static ValidatableResponse problem(int status, ValidatableResponse response) {
        return response.statusCode(status)
                .contentType("application/problem+json")
                .body("status", is(status))
                .body("errors", not(empty()));
    }
}
