package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.fields.Noted.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideColumnsTest extends SystemTest {
    @Test
    void anAddedColumnHarmsNothingAndRowsFromPlainSqlAreCounted() {
        Table table = newTable("a");
        alter(table, "add column extra jsonb");
        rowhouse.sql()
                .execute("insert into " + table.sqlName() + " ("
                        + table.field("Name").column() + ", extra) values ('b', '{}'), ('c', '[]')");

        table.updateRow(2, "Name", "7");
        table.createRow("Name", "d");
        table.field("Name").change("type", "number");
        table.undo().did("update_field");

        assertThat(table.names()).containsExactly("a", "7", "c", "d");
        assertThat(table.count()).isEqualTo(4);
        assertThat(drift(table).required("db_table").asText()).isEqualTo(table.sqlName());
        assertThat(names(drift(table), "unknown_columns")).containsExactly("extra");
        assertThat(rowhouse.sql().column("select extra from " + table.sqlName() + " order by id"))
                .containsExactly(null, "{}", "[]", null);
    }

    @Test
    void adoptedColumnsKeepTheirNamesTheirValuesAndTheirWriters() {
        Table table = newTable("a");
        alter(
                table,
                "add score integer not null default 3, add price numeric(8, 2), add tag varchar(5), add paid boolean, add due date, add seen timestamp, add host inet");
        String insert = "insert into " + table.sqlName()
                + " (score, price, tag, paid, due, seen, host) values (-1, 12.5, 'x', true, '2024-02-29', '2024-03-01 08:30', '10.0.0.1')";
        rowhouse.sql().execute(insert);

        JsonNode adopted = adopt(table, object()).ok().required("fields");
        rowhouse.sql().execute(insert);
        table.createRow("price", "1.25");

        assertThat(texts(adopted, "type"))
                .containsExactly("number", "number", "text", "boolean", "date", "date", "ip_address");
        assertThat(texts(adopted, "name").stream().map(name -> table.cell(3, name)))
                .containsExactly("-1", "12.50", "x", "true", "2024-02-29", "2024-03-01T08:30:00Z", "10.0.0.1");
        assertThat(table.column("score")).containsExactly("3", "-1", "-1", "3");
        assertThat(rowhouse.sql().column("select price from " + table.sqlName() + " where id = 4"))
                .containsExactly("1.25");
        table.rowsApi().post("", object("tag", "too long")).isInvalid("tag");
        assertThat(Stream.of("unknown_columns", "missing_columns", "changed_columns"))
                .allMatch(key -> names(drift(table), key).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Why? \"So\"; -- $1 \\ 名🙂", "value", "old", "select", "r"})
    void anAdoptedColumnOfAnyNameIsAnOrdinaryField(String column) {
        Table table = newTable("a", "b");
        alter(table, "add column \"" + column.replace("\"", "\"\"") + "\" text");
        adopt(table, object()).ok();
        Field field = table.field(column);
        field.change(
                "name",
                "Code",
                "field_constraints",
                List.of(object("type_name", "unique_with_empty")),
                "text_max_length",
                9);

        table.updateRow(1, "Code", "007");
        table.rowsApi()
                .post("upsert/", object("match", List.of("Code"), "items", List.of(object("Code", "b"))))
                .ok();
        assertThat(ids(table.rowsApi()
                        .withQuery("filter__Code__not_empty", "")
                        .withQuery("order_by", "-Code")
                        .get("")
                        .ok()
                        .required("results")))
                .containsExactly(3L, 1L);
        assertThat(ids(table.rowsApi().withQuery("search", "007").get("").ok().required("results")))
                .containsExactly(1L);
        assertThat(field.user()
                        .api()
                        .get(field.path() + "unique_row_values/")
                        .ok()
                        .required("values"))
                .hasSize(2);
        field.change("type", "single_select");
        field.change("type", "link_row", "link_row_table_id", table.id());
        table.undo().did("update_field");
        table.undo().did("update_field");
        field.duplicate();

        assertThat(table.column("Code 2")).containsExactly("007", null, "b");
        assertThat(rowhouse.sql()
                        .column("select attname from pg_attribute where attrelid = ?::regclass", table.sqlName()))
                .contains(column);
    }

    @Test
    void whatNoFieldCouldHoldIsLeftAloneWithTheReason() {
        Table table = newTable("a");
        alter(
                table,
                "add blob jsonb, add ratio float8 default 'NaN', add day date default 'infinity', add field_99999999 text, add \"Name\" text");

        adopt(table, object("columns", List.of("Name", "blob"))).fails(400, "ERROR_COLUMN_NOT_ADOPTABLE");
        adopt(table, object("columns", List.of("trashed"))).fails(400, "ERROR_COLUMN_NOT_ADOPTABLE");
        JsonNode outcome = adopt(table, object()).ok();

        assertThat(texts(outcome.required("skipped"), "column"))
                .containsExactly("blob", "ratio", "day", "field_99999999");
        assertThat(texts(table.fields(), "name")).containsExactly("Name", "Name (Adopted)");
    }

    @Test
    void undoGivesAColumnBackAndDoesNotSendItToTheTrash() {
        Table table = newTable("a");
        alter(table, "add note text default 'kept'");

        roundTrip("adopt_columns", () -> adopt(table, object()).ok(), table);

        assertThat(table.workspace().trash()).isEmpty();
        assertThat(names(drift(table), "unknown_columns")).containsExactly("note");
        adopt(table.inNewTab(), object()).ok();
        table.redo().wasSkipped();
        assertThat(table.column("note")).containsExactly("kept");
    }

    @Test
    void aDroppedColumnIsNamedAndTheRepairWorks() {
        Table table = newTable("a");
        Field code =
                table.addField("Code", "text", "field_constraints", List.of(object("type_name", "unique_with_empty")));
        Field spare = table.addField("Spare", "text");
        alter(table, "drop column " + code.column());

        assertThat(table.rowsApi().get("").fails(409, "ERROR_COLUMN_MISSING").toString())
                .contains(code.column());
        assertThat(code.request(object("type", "number"))
                        .fails(409, "ERROR_COLUMN_MISSING")
                        .toString())
                .contains(code.column());
        alter(
                table,
                "drop column " + spare.column() + ", alter column "
                        + table.field("Name").column() + " type varchar(3)");
        assertThat(names(drift(table), "missing_columns")).containsExactly(code.column(), spare.column());
        assertThat(names(drift(table), "changed_columns"))
                .containsExactly(table.field("Name").column());

        spare.delete();
        texts(drift(table).required("repairs"), "sql").forEach(rowhouse.sql()::execute);

        assertThat(drift(table).required("repairs")).isEmpty();
        table.updateRow(1, "Name", "longer", "Code", "x");
        table.rowsApi().post("", object("Code", "x")).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
    }

    private void alter(Table table, String change) {
        rowhouse.sql().execute("alter table " + table.sqlName() + " " + change);
    }

    private static JsonNode drift(Table table) {
        return table.user().api().get(table.path() + "drift/").ok();
    }

    private static Reply adopt(Table table, Object body) {
        return table.user().api().post(table.path() + "adopt-columns/", body);
    }

    private static List<String> names(JsonNode drift, String key) {
        return drift.required(key).valueStream().map(JsonNode::asText).toList();
    }
}
