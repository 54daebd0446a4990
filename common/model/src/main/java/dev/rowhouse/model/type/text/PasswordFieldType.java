package dev.rowhouse.model.type.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.SaltedHash;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a salted hash, and shows only whether one is set. */
@Singleton
public final class PasswordFieldType implements FieldType {
    private static final int MAX_LENGTH = 256;

    @Override
    public String name() {
        return "password";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SECRET);
    }

    @Override
    public String columnType(Field field) {
        return "text";
    }

    /** A client that sends a whole row back sends {@code true} here. */
    @Override
    public boolean keepsCell(JsonNode input) {
        return input.isBoolean() && input.booleanValue();
    }

    @Override
    public @Nullable String parse(JsonNode input, Field field) {
        return JsonValues.isBlank(input) ? null : SaltedHash.of(JsonValues.text(input, MAX_LENGTH));
    }

    @Override
    public void recheck(String stored, Field field) {}

    @Override
    public Sql select(String row, Field field) {
        return Sql.of("case when ? is not null then 'true' end", cell(row, field));
    }

    @Override
    public void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeRawValue(requireNonNullElse(selected, "null"));
    }

    @Override
    public Sql displayText(Sql cell, Field field) {
        return Sql.of("null::text");
    }

    @Override
    public Sql fromCommon(CommonValue value, Field field) {
        return Sql.NULL;
    }
}
