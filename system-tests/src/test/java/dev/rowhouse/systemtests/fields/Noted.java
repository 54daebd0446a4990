package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that a user sees of some tables, and their cells as Postgres holds them, for comparing one moment with another. */
final class Noted {
    private Noted() {}

    static List<Object> state(Table... tables) {
        return Stream.of(tables)
                .<Object>map(
                        table -> List.of(table.fields(), table.rows(), View.listWithParts(table), constraints(table)))
                .toList();
    }

    static JsonNode constraints(Table table) {
        return table.user().api().get(table.path() + "constraints/").ok();
    }

    /** Adds a filter, a sort or a group-by to the table's first view. */
    static long addPart(Table table, String list, Field field, Object... settings) {
        Map<String, Object> body = object(settings);
        body.put("field", field.id());
        return View.firstOf(table)
                .api()
                .post(list + "/", body)
                .ok()
                .required("id")
                .asLong();
    }

    static long constrain(Table table, Field... fields) {
        return requestConstraint(table, fields).ok().required("id").asLong();
    }

    static Reply requestConstraint(Table table, Field... fields) {
        return table.user()
                .api()
                .post(
                        table.path() + "constraints/",
                        object(
                                "type",
                                "unique",
                                "field_ids",
                                Stream.of(fields).map(Field::id).toList()));
    }

    /** Does the change in the first table's tab, and goes back and forth over it. It ends undone. */
    static void roundTrip(String action, Runnable change, Table... tables) {
        List<Object> before = state(tables);
        change.run();
        List<Object> after = state(tables);
        assertThat(after).isNotEqualTo(before);

        tables[0].undo().did(action);
        assertThat(state(tables)).as("undone").isEqualTo(before);
        tables[0].redo().did(action);
        assertThat(state(tables)).as("redone").isEqualTo(after);
        tables[0].undo().did(action);
        assertThat(state(tables)).as("undone again").isEqualTo(before);
    }
}
