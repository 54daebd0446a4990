package dev.rowhouse.model.field.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
public final class TextFieldType implements FieldType {
    private static final Option<String> DEFAULT = Option.text("text_default", 255);

    @Override
    public String name() {
        return "text";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DEFAULT);
    }

    @Override
    public String columnType(Field field) {
        return "text";
    }

    @Override
    public @Nullable String parse(JsonNode input, Field field) {
        return input.isNull() ? null : JsonValues.text(input, Limits.TEXT_LENGTH);
    }

    @Override
    public @Nullable String defaultValue(Field field) {
        return field.get(DEFAULT).isEmpty() ? null : field.get(DEFAULT);
    }
}
