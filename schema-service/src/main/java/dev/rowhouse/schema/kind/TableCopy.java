package dev.rowhouse.schema.kind;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import java.util.List;
import java.util.Map;

/** A table and its copy. The kinds of fields and of constraints fill in the lists, for the kinds that follow them. */
public record TableCopy(
        TableId original, TableId copy, long rowCount, List<FieldPair> fields, List<UniqueTogether> constraints) {
    /** @param firstOfLink whether this is the end of a link that is copied first, and so makes the join table */
    public record FieldPair(Field original, Field copy, boolean firstOfLink) {}

    /** By the ids of the copies. */
    public static Map<Long, TableCopy> byId(List<TableCopy> tables) {
        return tables.stream().collect(toMap(table -> table.copy.value(), table -> table));
    }
}
