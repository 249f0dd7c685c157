package org.leafbill.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Adds to the API description what holds for every route: its token, its problems, and amounts as strings. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiConventions implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        APIResponses responses =
                Objects.requireNonNullElseGet(operation.getResponses(), OASFactory::createAPIResponses);
        responses.removeAPIResponse("400");
        operation.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("bearer")));
        return operation.responses(
                responses.addAPIResponse("4XX", OASFactory.createAPIResponse().ref("Problem")));
    }

    /** Scanning takes the amounts in a map for numbers. */
    @Override
    public Schema filterSchema(Schema schema) {
        Schema values = schema.getAdditionalPropertiesSchema();
        if (values != null && List.of(Schema.SchemaType.NUMBER).equals(values.getType())) {
            schema.setAdditionalPropertiesSchema(OASFactory.createSchema().ref("Amount"));
        }
        return schema;
    }
}
