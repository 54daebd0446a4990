package dev.rowhouse.rows.view;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.CellJson;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.order.Groups;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.rows.table.RowShape;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The {@code group_by_metadata} of a page: for each level, the groups that the page touches, with their sizes in the
 * whole view. All empty cells of a field are one group, as they are one place in its order.
 */
record GroupCounts(List<Field> levels) {
    /**
     * SQL for the text that {@link #read} takes. One scan counts the innermost groups, and the outer ones are their sums.
     *
     * @param page the name of a query for the page's rows
     */
    Sql sql(OpenView view, Sql page) {
        Sql outermost = Sql.of("array[?]", key(0));
        return Sql.of(
                """
                (select coalesce(json_agg(json_build_object('cells', array[?], 'counts', counted.counts) order by r.id), '[]')::text
                 from (select example, array[?] as counts from (
                           select ?, count(*) as size, min(r.id) filter (where r.id in (select id from ?)) as example
                           ? and ? in (select ? from ? r) group by ?) innermost) counted
                 join ? r on r.id = counted.example)""",
                Sql.list(levels.stream().map(field -> field.type().select(RowShape.ALIAS, field))),
                perLevel(GroupCounts::countOnce),
                perLevel(level -> Sql.of("? as key" + level, key(level))),
                page,
                view.rows(),
                outermost,
                outermost,
                page,
                perLevel(level -> Sql.literal(level + 1L)),
                page);
    }

    ObjectNode read(String selected) {
        JsonNode examples = Json.read(selected, JsonNode.class);
        ObjectNode metadata = Json.object();
        for (int level = 0; level < levels.size(); level++) {
            ArrayNode groups = metadata.putArray(levels.get(level).id().key());
            for (JsonNode example : examples) {
                if (example.get("counts").hasNonNull(level)) {
                    groups.add(group(example, level));
                }
            }
        }
        return metadata;
    }

    private ObjectNode group(JsonNode example, int level) {
        ObjectNode group = Json.object();
        group.set("count", example.get("counts").get(level));
        for (int above = 0; above <= level; above++) {
            Field field = levels.get(above);
            group.set(
                    field.id().key(),
                    byId(CellJson.of(example.get("cells").get(above).textValue(), field)));
        }
        return group;
    }

    private Sql key(int level) {
        return Groups.valueOf(levels.get(level), RowShape.ALIAS);
    }

    private Sql perLevel(IntFunction<Sql> fragment) {
        return Sql.list(IntStream.range(0, levels.size()).mapToObj(fragment));
    }

    /** The size of the group at this level, for the first of its examples only. */
    private static Sql countOnce(int level) {
        Sql group = Sql.of(
                IntStream.rangeClosed(0, level).mapToObj(above -> "key" + above).collect(joining(", ")));
        return Sql.of(
                "case when example = min(example) over (partition by ?) then sum(size) over (partition by ?) end",
                group,
                group);
    }

    /** A group's value is written as in a row, but with options, linked rows and people as their ids. */
    private static JsonNode byId(JsonNode cell) {
        if (cell.isArray()) {
            return Json.tree(cell.valueStream().map(GroupCounts::byId).toList());
        }
        return cell.has("id") ? cell.get("id") : cell;
    }
}
