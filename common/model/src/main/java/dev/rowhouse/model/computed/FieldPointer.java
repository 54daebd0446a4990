package dev.rowhouse.model.computed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.Span;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import java.util.Optional;

/** Two options that name a field: by its id, or failing that by its name. */
record FieldPointer(Option<Optional<Long>> id, Option<Optional<String>> name) {
    static final FieldPointer THROUGH = of("through_field");
    static final FieldPointer TARGET = of("target_field");

    private static FieldPointer of(String key) {
        return new FieldPointer(
                Option.id(key + "_id", IdKind.FIELD),
                Option.optional(key + "_name", "string", input -> JsonValues.text(input, Limits.NAME_LENGTH)));
    }

    Expression.Name in(Options options) {
        return new Expression.Name(options.get(name).orElse(""), options.get(id).map(FieldId::new), Span.NONE);
    }

    void point(ObjectNode options, Field field) {
        options.put(id.key(), field.id().value()).put(name.key(), field.name());
    }

    /** Of an id and a name, one that a request leaves as it was must not speak for the other. */
    void forgetReplaced(ObjectNode options, JsonNode before) {
        boolean newId = isNew(id, options, before);
        boolean newName = isNew(name, options, before);
        if (newId != newName) {
            options.putNull(newId ? name.key() : id.key());
        }
    }

    private static boolean isNew(Option<?> option, JsonNode options, JsonNode before) {
        return options.hasNonNull(option.key())
                && !options.get(option.key())
                        .asText()
                        .equals(before.path(option.key()).asText());
    }
}
