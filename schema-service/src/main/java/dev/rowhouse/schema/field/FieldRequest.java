package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.FieldTypes;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Options;
import java.util.List;
import java.util.function.Consumer;

/** The body that creates or changes a field. What it leaves out stays as it was, or takes its default. */
final class FieldRequest {
    private final ObjectNode body;
    private final FieldTypes types;

    FieldRequest(ObjectNode body, FieldTypes types) {
        this.body = body;
        this.types = types;
    }

    /** Checks the request, and makes the stored field what it asks for. */
    void applyTo(StoredField stored) {
        boolean isNew = stored.id == null;
        Problems problems = new Problems();
        read("name", isNew, problems, input -> stored.name = name(input));
        read(
                "type",
                isNew,
                problems,
                input -> stored.type = types.named(input.asText()).name());
        read(
                "description",
                false,
                problems,
                input ->
                        stored.description = input.isNull() ? null : JsonValues.text(input, Limits.DESCRIPTION_LENGTH));
        problems.throwIfAny();

        FieldType type = types.named(stored.type);
        Options options = Options.requested(type.options(), body, stored.optionsJson(), problems);
        problems.throwIfAny();

        Field field = new Field(new FieldId(isNew ? 0 : stored.id), stored.name, type, stored.isPrimary, options);
        type.validate(field, problems);
        problems.throwIfAny();
        stored.define(field);
    }

    private void read(String key, boolean required, Problems problems, Consumer<JsonNode> reader) {
        if (body.has(key)) {
            problems.check(List.of(key), () -> reader.accept(body.get(key)));
        } else if (required) {
            problems.add(List.of(key), InvalidValueException.required());
        }
    }

    private static String name(JsonNode input) {
        if (JsonValues.isBlank(input)) {
            throw new InvalidValueException("blank", "A field needs a name.");
        }
        return JsonValues.text(input, Limits.NAME_LENGTH);
    }
}
