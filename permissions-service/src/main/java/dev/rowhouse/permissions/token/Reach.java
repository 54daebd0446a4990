package dev.rowhouse.permissions.token;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Selection;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Where a token has one of its rights: in its whole workspace, or in some databases and tables. */
record Reach(boolean everywhere, Set<Long> databases, Set<Long> tables) {
    static final int MOST_ENTRIES = 1_000;
    static final Reach EVERYWHERE = new Reach(true, Set.of(), Set.of());

    private static final String DATABASE = "database";
    private static final String TABLE = "table";

    /** Reads {@code true}, {@code false}, or a list such as {@code [["database", 1], ["table", 7]]}. */
    static Reach parse(JsonNode value) {
        if (value.isBoolean()) {
            return new Reach(value.booleanValue(), Set.of(), Set.of());
        }
        if (!value.isArray() || value.size() > MOST_ENTRIES) {
            throw malformed();
        }
        Map<String, Set<Long>> ids = Map.of(DATABASE, new TreeSet<>(), TABLE, new TreeSet<>());
        for (JsonNode entry : value) {
            Set<Long> ofKind = ids.get(entry.path(0).asText());
            JsonNode id = entry.path(1);
            if (ofKind == null || entry.size() != 2 || !id.isIntegralNumber() || !id.canConvertToLong()) {
                throw malformed();
            }
            ofKind.add(id.longValue());
        }
        return new Reach(false, requireNonNull(ids.get(DATABASE)), requireNonNull(ids.get(TABLE)));
    }

    Selection selection() {
        return everywhere
                ? Selection.all()
                : Selection.under(ObjectScope.APPLICATION, databases).or(Selection.under(ObjectScope.TABLE, tables));
    }

    JsonNode toJson() {
        if (databases.isEmpty() && tables.isEmpty()) {
            return BooleanNode.valueOf(everywhere);
        }
        ArrayNode entries = Json.MAPPER.createArrayNode();
        databases.forEach(id -> entries.addArray().add(DATABASE).add(id));
        tables.forEach(id -> entries.addArray().add(TABLE).add(id));
        return entries;
    }

    private static InvalidValueException malformed() {
        return new InvalidValueException("Each permission must be true, false, or a list of up to " + MOST_ENTRIES
                + " entries such as [\"database\", 1] and [\"table\", 7].");
    }
}
