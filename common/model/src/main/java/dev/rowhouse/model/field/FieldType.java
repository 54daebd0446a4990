package dev.rowhouse.model.field;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.sql.Sql;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is special about one kind of field. An implementation is a {@code @Singleton} and does no I/O.
 *
 * <p>Between Java and Postgres a cell travels in its <em>stored form</em>: the text that Postgres itself reads and
 * writes for the column's type. That is exact for every type, so events and undo can hold it as it is.
 */
public interface FieldType {
    /** The name in the API. */
    String name();

    default List<Option<?>> options() {
        return List.of();
    }

    String columnType(Field field);

    /**
     * The stored form of what a client sent, or null for SQL's null.
     *
     * @throws InvalidValueException if the field cannot hold it
     */
    @Nullable
    String parse(JsonNode input, Field field);

    /** The stored form of a cell that nobody has written. */
    default @Nullable String defaultValue(Field field) {
        return null;
    }

    /** Writes a cell as the API shows it. */
    default void write(@Nullable String stored, Field field, JsonGenerator json) throws IOException {
        json.writeString(stored);
    }

    /** SQL for the cell as people see it; null or the empty text if the cell is empty. */
    default Sql displayText(Sql cell, Field field) {
        return Sql.of("?::text", cell);
    }

    /** Reports what is wrong with the options taken together; each has passed its own check. */
    default void validate(Field field, Problems problems) {}
}
