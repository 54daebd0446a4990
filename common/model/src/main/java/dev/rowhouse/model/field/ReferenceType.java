package dev.rowhouse.model.field;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A type whose cells are the ids of things that only the database can vouch for. Its {@code parse} gives a JSON array
 * of references, each an id or a name; they are looked up, for all rows at once, before anything is written.
 */
public interface ReferenceType extends FieldType {
    /** What {@link #lookUp} gives in place of an id for a name that several go by. */
    long SEVERAL = 0;

    /** A query for (reference as {@code jsonb}, id), with a row for each of these references that names something. */
    Sql lookUp(Collection<JsonNode> references, Field field);

    /** What a reference has to name, to end the sentence "... is not". */
    String target();

    @Override
    default String columnType(Field field) {
        return "bigint[]";
    }

    @Override
    default String emptyValue() {
        return IdList.EMPTY;
    }

    @Override
    default void recheck(String stored, Field field) {}

    /** The cell is selected as the JSON that the API shows. */
    @Override
    default void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeRawValue(requireNonNullElse(selected, "[]"));
    }

    /** A reference by id, which a client sends as a number or as an object that has one. */
    static JsonNode idIn(JsonNode input) {
        return LongNode.valueOf(JsonValues.id(input.isObject() ? input.path("id") : input));
    }

    static @Nullable String references(Collection<JsonNode> references) {
        return references.isEmpty() ? null : Json.write(references);
    }

    static Sql idsAmong(Collection<JsonNode> references) {
        return Sql.ids(references.stream()
                .filter(JsonNode::isNumber)
                .map(JsonNode::longValue)
                .toList());
    }
}
