package dev.rowhouse.rows.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.link.LinkFieldType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code rows} of an event: whole rows with each cell in its stored form, and what it takes to read them later.
 *
 * @param storage a {@link #mark} for each field that the table had
 * @param stamps for an edit or a move, each row's order and stamps before it
 * @param links the fields whose cells show at their other end too, by field id
 */
public record Recording(
        Set<Integer> storage,
        List<ObjectNode> rows,
        @Nullable List<ObjectNode> stamps,
        Map<Long, JoinTable> links) {
    /**
     * SQL for this record as JSON, in a statement that has the rows as {@code written}.
     *
     * @param hasOld whether it also has them as they were, as {@code old}
     */
    public static Sql sql(TableModel whole, boolean hasOld) {
        Sql stamps =
                Sql.of("(select json_agg(was) from (select id, \"order\"::text, updated_on, updated_by from old) was)");
        Map<Long, JoinTable> links = twoWayLinks(whole.fields())
                .collect(toMap(
                        field -> field.id().value(),
                        field -> field.link().orElseThrow().joinTable()));
        return Sql.of(
                """
                json_build_object('storage', '?'::json, 'links', '?'::json, 'stamps', ?, 'rows', (select json_agg(stored) from (
                    select id, "order"::text, created_on, updated_on, created_by, updated_by? from written) stored))""",
                Sql.of(Json.write(whole.fields().stream().map(Recording::mark).toList())),
                Sql.of(Json.write(links)),
                hasOld ? stamps : Sql.NULL,
                Sql.each(
                        whole.fields(),
                        field -> field.is(Trait.COMPUTED)
                                ? Sql.EMPTY
                                : Sql.of(", ?::text as " + field.id().key(), field.cell("written"))));
    }

    /** Whether the field was there, and its stored forms still mean what they did. */
    public boolean holds(Field field) {
        return storage.contains(mark(field));
    }

    /** The rows as they were before an edit or a move. */
    public List<ObjectNode> before(JsonNode changedCells) {
        Map<Long, ObjectNode> byId = new LinkedHashMap<>();
        rows.forEach(row -> byId.put(row.get("id").asLong(), row.deepCopy()));
        requireNonNullElse(stamps, List.<ObjectNode>of())
                .forEach(was -> requireNonNull(byId.get(was.get("id").asLong())).setAll(was));
        changedCells.forEach(cell -> requireNonNull(byId.get(cell.get("row_id").asLong()))
                .set(new FieldId(cell.get("field_id").asLong()).key(), cell.get("before")));
        return List.copyOf(byId.values());
    }

    public static int mark(Field field) {
        return (field.id() + " " + field.storage()).hashCode();
    }

    /** Those of the fields that are links and show in the linked table too. */
    public static Stream<Field> twoWayLinks(List<Field> fields) {
        return fields.stream().filter(field -> field.link().isPresent() && field.get(LinkFieldType.HAS_RELATED_FIELD));
    }
}
