package dev.rowhouse.model.field.date;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A day, or with {@code date_include_time} an instant. */
@Singleton
public final class DateFieldType implements FieldType {
    @Override
    public String name() {
        return "date";
    }

    @Override
    public List<Option<?>> options() {
        return DateOptions.ALL;
    }

    @Override
    public String columnType(Field field) {
        return hasTime(field) ? "timestamptz" : "date";
    }

    @Override
    public @Nullable String parse(JsonNode input, Field field) {
        if (JsonValues.isBlank(input)) {
            return null;
        }
        return hasTime(field) ? IsoDates.parseInstant(input) : IsoDates.parseDay(input);
    }

    @Override
    public void write(@Nullable String stored, Field field, JsonGenerator json) throws IOException {
        json.writeString(stored != null && hasTime(field) ? IsoDates.formatInstant(stored) : stored);
    }

    @Override
    public Sql displayText(Sql cell, Field field) {
        Sql local = hasTime(field) ? Sql.of("? at time zone ?", cell, DateOptions.zoneOf(field)) : cell;
        return DateOptions.display(local, field);
    }

    private static boolean hasTime(Field field) {
        return field.get(DateOptions.INCLUDE_TIME);
    }
}
