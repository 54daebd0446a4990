package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.fields.Noted.addPart;
import static dev.rowhouse.systemtests.fields.Noted.constrain;
import static dev.rowhouse.systemtests.fields.Noted.constraints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FieldPurgeTest extends SystemTest {
    @Test
    void aPurgeLeavesNothingOfAField() {
        Table table = newTable("a", "b");
        Field code = table.addField("Code", "text", "required", true, "text_default", "x7");
        code.change("type", "autonumber");
        constrain(table, table.field("Name"), code);
        long sort = addPart(table, "sortings", code, "order", "DESC");
        List<String> sideTables = sideTables(code);
        code.delete();

        emptyTrash(table.workspace(), code);

        table.user().restore("field", code.id()).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        table.undo().wasSkipped();
        assertThat(sideTables).hasSize(1).noneMatch(this::exists);
        assertThat(exists("data." + code.column() + "_numbers")).isFalse();
        assertThat(columns(table)).doesNotContain(code.column());
        assertThat(rowhouse.sql().column("select id from catalog.view_part where id = ?", sort))
                .isEmpty();
        assertThat(constraints(table)).isEmpty();
        assertThat(table.names()).containsExactly("a", "b");
    }

    @Test
    void aLinkTakesItsJoinTableAndItsRelatedFieldsPastAndPresent() {
        Table table = newTable("a");
        Table other = table.database().createTable("Other", "x");
        Field link = table.addField("Link", "link_row", "link_row_table_id", other.id());
        Field former = other.field("Things");
        link.change("has_related_field", false);
        link.change("has_related_field", true);
        Field related = other.field("Things");
        String joinTable = joinTable(link);
        related.delete();

        emptyTrash(table.workspace(), link, related, former);

        assertThat(exists(joinTable)).isFalse();
        table.createRow("Name", "b");
        other.createRow("Name", "y");
        assertThat(List.of(table.fields(), other.fields())).allMatch(fields -> fields.size() == 1);
    }

    @Test
    void aLinkIsNeverRestoredIntoAGap() {
        Table table = newTable("a");
        Table other = table.database().createTable("Other", "x");
        Field link = table.addField("Link", "link_row", "link_row_table_id", other.id());
        link.delete();
        other.delete();

        table.user().restore("field", link.id()).fails(400, "ERROR_CANT_RESTORE_AS_RELATED_TABLE_TRASHED");
        emptyTrash(table.workspace(), link);

        assertThat(texts(table.fields(), "name")).containsExactly("Name");
        table.updateRow(1, "Name", "edited");
        table.addField("Link", "text");
    }

    @Test
    void slotsThatPurgedFieldsSpentAreWonBack() {
        Table table = newTable("a", "b");
        table.deleteRow(1);
        ColumnSlots slots = new ColumnSlots(rowhouse.sql(), table);
        List<Field> purged = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            List<Map<String, Object>> fields = IntStream.range(0, 3)
                    .mapToObj(i -> object("external_key", "k" + i, "name", "F" + i, "type", "text"))
                    .toList();
            slots.spendAllBut(fields.size());
            FieldSyncTest.sync(table, fields)
                    .ok()
                    .required("created")
                    .forEach(id -> purged.add(new Field(table.user(), id.asLong())));
            FieldSyncTest.sync(table, List.of(), "trash_missing", true).ok();
            emptyTrash(table.workspace(), purged.toArray(Field[]::new));

            table.addField("Kept " + round, "text");
            assertThat(slots.used()).isLessThan(20);
        }

        assertThat(table.createRow("Name", "c")).isEqualTo(3);
        assertThat(ids(table.rows())).containsExactly(2L, 3L);
    }

    @Test
    void aRestoreThatWouldBreakAUniqueRuleIsRefusedWithTheRows() {
        Table table = newTable("a", "b");
        Field code = table.addField("Code", "text", "text_default", "same");
        constrain(table, table.field("Name"), code);
        code.delete();
        table.updateRow(2, "Name", "a");

        JsonNode refusal = table.user().restore("field", code.id()).fails(400, "ERROR_FIELD_CONSTRAINT");

        assertThat(refusal.required("detail").asText()).contains("Code", "unique", "1, 2");
        table.updateRow(2, "Name", "b");
        table.user().restore("field", code.id()).noContent();
    }

    @Test
    void whatAnEditKeptGoesWithItsAction() {
        Table table = newTable("a");
        Table other = table.database().createTable("Other", "x");
        Field link = table.addField("Link", "link_row", "link_row_table_id", other.id());
        Field related = other.field("Things");
        table.updateRow(1, "Link", 1);
        link.change("type", "text");
        table.undo().did("update_field");
        table.redo().did("update_field");
        table.redo().hadNothingToDo(); // The history has now noted the step, and will not touch the action again.
        List<String> sideTables = sideTables(link);
        assertThat(sideTables).hasSize(1).allMatch(this::exists);

        rowhouse.sql()
                .execute(
                        "update actions.action set touched_on = now() - interval '25 hours' where table_id = ?",
                        table.id());

        await().atMost(Installation.PATIENCE).until(() -> sideTables.stream().noneMatch(this::exists));
        assertThat(stored(related)).isFalse();
        assertThat(table.column("Link")).containsExactly("x");
    }

    private void emptyTrash(Workspace workspace, Field... fields) {
        workspace.user().api().delete(workspace.trashPath()).noContent();
        await().atMost(Installation.PATIENCE).until(() -> Stream.of(fields).noneMatch(this::stored));
    }

    private boolean stored(Field field) {
        return !rowhouse.sql()
                .column("select id from catalog.field where id = ?", field.id())
                .isEmpty();
    }

    private boolean exists(String relation) {
        return rowhouse.sql().column("select to_regclass(?)", relation).get(0) != null;
    }

    private List<String> columns(Table table) {
        return rowhouse.sql().column("select attname from pg_attribute where attrelid = ?::regclass", table.sqlName());
    }

    private List<String> sideTables(Field field) {
        return rowhouse.sql()
                .column("select 'data.lost_cells_' || id from catalog.conversion where field_id = ?", field.id());
    }

    private String joinTable(Field link) {
        return rowhouse.sql()
                .column("select 'data.link_' || join_table_id from catalog.field where id = ?", link.id())
                .get(0);
    }
}
