package dev.rowhouse.model.type.date;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Singleton
public final class DateFieldType extends DateType {
    private static final String OFFSET = "date_force_timezone_offset";
    private static final int LARGEST_OFFSET_MINUTES = 48 * 60;

    @Override
    public String name() {
        return "date";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.UNIQUE, Trait.DATE, Trait.SEARCHABLE);
    }

    @Override
    public @Nullable String parse(JsonNode input, Field field) {
        if (JsonValues.isBlank(input)) {
            return null;
        }
        return hasTime(field) ? IsoDates.parseInstant(input) : IsoDates.parseDay(input);
    }

    /** A day becomes its midnight, and text is read, on the field's own clock: what is displayed stays the same. */
    @Override
    public Sql fromCommon(CommonValue value, Field field) {
        Sql zone = DateOptions.zoneOf(field);
        Sql parsed = Sql.of(
                "data.to_instant(?, ?, ?)", value.trimmedText(), Sql.literal(field.get(DateOptions.FORMAT)), zone);
        return readable(
                hasTime(field)
                        ? value.instant()
                                .or(() -> value.day().map(day -> Sql.of("(?::timestamp at time zone ?)", day, zone)))
                                .orElse(parsed)
                        : value.day().orElseGet(() -> dayOf(field, parsed)));
    }

    /** Moves every time by some minutes, for someone who entered them in the wrong zone. */
    @Override
    public Sql adjust(Sql cell, JsonNode request, Field field) {
        if (!request.hasNonNull(OFFSET)) {
            return cell;
        }
        if (!hasTime(field)) {
            throw ErrorCode.ERROR_DATE_FORCE_TIMEZONE_OFFSET_ERROR.because(
                    "Only a field with date_include_time has times to move.");
        }
        try {
            long minutes = JsonValues.integer(request.get(OFFSET), -LARGEST_OFFSET_MINUTES, LARGEST_OFFSET_MINUTES);
            return readable(Sql.of("? + ? * interval '1 minute'", cell, Sql.literal(minutes)));
        } catch (InvalidValueException problem) {
            throw Problems.at(OFFSET, problem);
        }
    }

    private static Sql readable(Sql dayOrInstant) {
        return Sql.of("data.within_calendar(?)", dayOrInstant);
    }
}
