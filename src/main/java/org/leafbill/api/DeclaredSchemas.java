package org.leafbill.api;

import static org.leafbill.api.TypeSchemas.ref;

import io.quarkus.arc.Arc;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jspecify.annotations.Nullable;
import org.leafbill.service.Engine;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.declared.Declaration;
import org.leafbill.tariff.declared.Declarations;
import org.leafbill.tariff.declared.DeclaredName;
import org.leafbill.tariff.declared.ValueForm;

/** Names in the API description each input, statement and kind of event that the leaves now held declare, and so completes the patch of an account's terms. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_PER_REQUEST)
public class DeclaredSchemas implements OASFilter {
    @Override
    public synchronized void filterOpenAPI(OpenAPI api) {
        Catalog catalog =
                Arc.container().instance(Engine.class).get().calculator().catalog();
        Map<String, Schema> account = new TreeMap<>();
        Map<String, Schema> period = new TreeMap<>();
        Map<String, Schema> statements = new TreeMap<>();
        Map<String, Schema> events = new TreeMap<>();
        for (String utility : catalog.utilities()) {
            Declarations declared = catalog.sets().declaredBy(utility);
            Map<String, String> said = new HashMap<>();
            DeclaredName.in(declared)
                    .forEach(each -> said.put(
                            each.section() + each.name(), utility + ": " + each.label() + ". " + each.details()));
            declared.inputs()
                    .forEach((name, input) -> add(
                            input.of() == Declaration.Owner.PERIOD ? period : account,
                            name,
                            of(input.form()),
                            said.get("inputs" + name)));
            declared.statements()
                    .keySet()
                    .forEach(name -> add(statements, name, ref("StatementFigures"), said.get("statements" + name)));
            declared.events().keySet().forEach(name -> add(events, name, ref("EventTimes"), said.get("events" + name)));
        }
        Map.of(
                        "AccountAttributes",
                        account,
                        "PeriodAttributes",
                        period,
                        "StatementsInput",
                        statements,
                        "EventsInput",
                        events)
                .forEach((name, properties) -> Objects.requireNonNull(
                                api.getComponents().getSchemas().get(name))
                        .setProperties(properties));
        Map<String, Schema> schemas = api.getComponents().getSchemas();
        Objects.requireNonNull(schemas.get("AccountPatch"))
                .setProperties(patchOf(ref("AccountTerms"), schemas).getProperties());
    }

    /** A merge patch may leave out any field of an object, or remove it with null. It may give charges by their codes. */
    private static Schema patchOf(Schema given, Map<String, Schema> schemas) {
        Schema whole = given.getRef() == null
                ? given
                : Objects.requireNonNull(schemas.get(given.getRef().replaceFirst(".*/", "")));
        if (whole.getItems() != null
                && ref("ChargeInput").getRef().equals(whole.getItems().getRef())) {
            Schema byCode = TypeSchemas.of(Schema.SchemaType.OBJECT).additionalPropertiesSchema(orNull(given));
            return OASFactory.createSchema().anyOf(List.of(given, byCode));
        }
        if (!List.of(Schema.SchemaType.OBJECT).equals(whole.getType())) {
            return given;
        }
        Schema patch = TypeSchemas.of(Schema.SchemaType.OBJECT);
        if (whole.getAdditionalPropertiesSchema() != null) {
            return patch.additionalPropertiesSchema(orNull(patchOf(whole.getAdditionalPropertiesSchema(), schemas)));
        }
        whole.getProperties().forEach((name, field) -> patch.addProperty(name, orNull(patchOf(field, schemas))));
        return patch;
    }

    private static Schema orNull(Schema schema) {
        return OASFactory.createSchema().anyOf(List.of(schema, TypeSchemas.of(Schema.SchemaType.NULL)));
    }

    /** Two utilities may give one name different forms. */
    private static void add(Map<String, Schema> properties, String name, Schema schema, @Nullable String description) {
        properties.merge(
                name,
                schema.description(description),
                (first, second) -> OASFactory.createSchema().anyOf(List.of(first, second)));
    }

    private static Schema of(ValueForm form) {
        return switch (form.type()) {
            case NUMBER -> ref("Decimal");
            case DATE -> ref("Day");
            case FLAG -> TypeSchemas.of(Schema.SchemaType.BOOLEAN);
            case TEXT -> TypeSchemas.of(Schema.SchemaType.STRING);
            case CHOICE -> choice(form.values());
        };
    }

    /** A choice that is a whole number may be given as one. */
    private static Schema choice(Collection<String> values) {
        Schema schema = TypeSchemas.of(Schema.SchemaType.STRING).enumeration(List.<Object>copyOf(values));
        List<Integer> numbers = values.stream()
                .filter(value -> value.matches("0|[1-9][0-9]{0,8}"))
                .map(Integer::valueOf)
                .toList();
        return numbers.isEmpty()
                ? schema
                : OASFactory.createSchema()
                        .anyOf(List.of(
                                schema,
                                TypeSchemas.of(Schema.SchemaType.INTEGER).enumeration(List.<Object>copyOf(numbers))));
    }
}
