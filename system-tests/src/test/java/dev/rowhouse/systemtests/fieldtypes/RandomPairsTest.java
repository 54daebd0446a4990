package dev.rowhouse.systemtests.fieldtypes;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * In each round every type is converted to another, and every type is converted to. The model's tests have all the
 * pairs; {@code -Dpairs.seed} and {@code -Dpairs.rounds} take others, or more, through the services.
 */
class RandomPairsTest extends SystemTest {
    private static final long SEED = Long.getLong("pairs.seed", 20_240_229);
    private static final int ROUNDS = Integer.getInteger("pairs.rounds", 2);

    @Test
    void aConversionGivesValidCellsAndIsUndoneAndRedoneExactly() {
        TableOfAllTypes all = new TableOfAllTypes(rowhouse, newDatabase(), ROUNDS);
        Table table = all.table;
        List<String> types = new ArrayList<>(all.types.keySet());
        Collections.shuffle(types, new Random(SEED));
        long rows = table.count();
        table.deleteRow(2);

        List<String> writable = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, String> targets = new LinkedHashMap<>();
            for (int i = 0; i < types.size(); i++) {
                targets.put(TableOfAllTypes.fieldName(types.get(i), round), types.get((i + round + 1) % types.size()));
            }
            convertUndoAndRedo(all, targets, rows);
            targets.keySet().stream()
                    .filter(field -> all.isWritable(targets.get(field)))
                    .forEach(writable::add);
        }
        table.restore("row", 2).noContent();

        // A cell is valid if its field takes it back as it is.
        List<Map<String, Object>> converted = cellsOf(table, writable);
        assertThat(converted).hasSize((int) rows);
        table.updateRows(converted);
        assertThat(cellsOf(table, writable)).isEqualTo(converted);
    }

    /** @param targets the type that each field becomes, by its name */
    private void convertUndoAndRedo(TableOfAllTypes all, Map<String, String> targets, long rows) {
        Table table = all.table;
        List<Object> before = stateOf(table);
        Table inOneStep = table.as(table.user().inActionGroup());
        targets.forEach((name, type) -> {
            Map<String, Object> request = object(all.options());
            request.put("type", type);
            Field field = inOneStep.field(name);
            assertThat(field.dryRun(request).required("cells_emptied").asLong()).isBetween(0L, rows);
            field.request(request).ok();
        });
        List<Object> after = stateOf(table);

        String[] conversions =
                Collections.nCopies(targets.size(), "update_field").toArray(String[]::new);
        table.undo().did(conversions);
        assertThat(stateOf(table)).as("undone: %s", targets).isEqualTo(before);
        table.redo().did(conversions);
        assertThat(stateOf(table)).as("redone: %s", targets).isEqualTo(after);
    }

    /** What the API shows, and what it does not: trashed rows, passwords, and null as against an empty text. */
    private List<Object> stateOf(Table table) {
        return List.of(
                table.fields(),
                table.rows(),
                rowhouse.sql().column("select to_jsonb(r) from " + table.sqlName() + " r order by id"));
    }

    private static List<Map<String, Object>> cellsOf(Table table, List<String> fields) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (JsonNode row : table.rows()) {
            Map<String, Object> cells = object("id", row.required("id"));
            fields.forEach(field -> cells.put(field, row.required(field)));
            rows.add(cells);
        }
        return rows;
    }
}
