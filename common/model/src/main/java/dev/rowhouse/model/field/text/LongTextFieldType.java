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
public final class LongTextFieldType implements FieldType {
    private static final Option<Boolean> RICH_TEXT = Option.flag("long_text_enable_rich_text");

    @Override
    public String name() {
        return "long_text";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RICH_TEXT);
    }

    @Override
    public String columnType(Field field) {
        return "text";
    }

    @Override
    public @Nullable String parse(JsonNode input, Field field) {
        return input.isNull() ? null : JsonValues.text(input, Limits.TEXT_LENGTH);
    }
}
