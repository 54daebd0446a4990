package dev.rowhouse.platform.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/** Says in the OpenAPI document which members of our records can be null. The generator does not know {@link Nullable}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class NullableMembers implements OASFilter {
    private static final DotName NULLABLE = DotName.createSimple(Nullable.class);
    private static final DotName OPTIONAL = DotName.createSimple(Optional.class);

    private final IndexView classes;

    public NullableMembers(IndexView classes) {
        this.classes = classes;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Schema> schemas = Optional.ofNullable(document.getComponents())
                .map(Components::getSchemas)
                .orElse(Map.of());
        for (ClassInfo type : classes.getKnownClasses()) {
            Schema schema = schemas.get(schemaName(type));
            if (type.isRecord() && schema != null && schema.getProperties() != null) {
                nullableMembers(type).forEach(member -> allowNull(schema, member));
            }
        }
    }

    private static String schemaName(ClassInfo type) {
        return Optional.ofNullable(
                        type.declaredAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class))
                .map(annotation -> annotation.value("name"))
                .map(AnnotationValue::asString)
                .orElseGet(type::simpleName);
    }

    private Stream<String> nullableMembers(ClassInfo type) {
        return type.fields().stream()
                .flatMap(field -> field.hasAnnotation(JsonUnwrapped.class)
                        ? Stream.ofNullable(classes.getClassByName(field.type().name()))
                                .flatMap(this::nullableMembers)
                        : Stream.of(field)
                                .filter(NullableMembers::canBeNull)
                                .map(member -> SnakeCaseStrategy.INSTANCE.translate(member.name())));
    }

    /** A member with {@link JsonInclude} is left out instead. */
    private static boolean canBeNull(FieldInfo field) {
        return (field.type().hasAnnotation(NULLABLE) || field.type().name().equals(OPTIONAL))
                && !field.hasAnnotation(JsonInclude.class);
    }

    private static void allowNull(Schema owner, String name) {
        Schema member = owner.getProperties().get(name);
        if (member == null || (member.getType() != null && member.getType().contains(SchemaType.NULL))) {
            return;
        }
        if (member.getRef() != null) {
            owner.addProperty(
                    name,
                    OASFactory.createSchema()
                            .addAnyOf(member)
                            .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL)));
        } else if (member.getType() != null) {
            member.addType(SchemaType.NULL);
        }
    }
}
