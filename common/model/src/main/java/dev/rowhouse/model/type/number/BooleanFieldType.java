package dev.rowhouse.model.type.number;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Singleton
public final class BooleanFieldType implements FieldType {
    private static final Option<Boolean> DEFAULT = Option.flag("boolean_default");

    @Override
    public String name() {
        return "boolean";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BOOLEAN);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DEFAULT);
    }

    @Override
    public String columnType(Field field) {
        return "boolean";
    }

    @Override
    public String parse(JsonNode input, Field field) {
        return String.valueOf(JsonValues.bool(input));
    }

    @Override
    public String defaultValue(Field field) {
        return field.get(DEFAULT).toString();
    }

    @Override
    public void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeBoolean("true".equals(selected));
    }

    @Override
    public String emptyValue() {
        return "false";
    }

    @Override
    public CommonValue toCommon(Sql cell, Field field) {
        return FieldType.super.toCommon(cell, field).withNumber(Sql.of("?::integer", cell));
    }

    @Override
    public Sql fromCommon(CommonValue value, Field field) {
        Sql yes = value.number()
                .map(number -> Sql.of("? <> 0", number))
                .orElseGet(() -> Sql.of(
                        "lower(?) in (?)",
                        value.trimmedText(),
                        Sql.list(JsonValues.YES.stream().sorted().map(Sql::literal))));
        return Sql.of("coalesce(?, false)", yes);
    }
}
