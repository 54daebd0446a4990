package dev.rowhouse.systemtests.admin;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Launcher;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FillTest extends SystemTest {
    /** They need a secret, an upload or other fields. */
    private static final List<String> LEFT_OUT = List.of("password", "file", "formula", "lookup", "rollup", "count");

    private static final List<Object> UNIQUE = List.of(object("type_name", "unique_with_empty"));

    @Test
    void fieldsOfEveryPlainTypeAreAddedAndFilled() {
        Table table = newTable("first");
        List<String> types =
                texts(table.user().api().get("database/field-types/").ok(), "type");

        assertThat(fill("fields", table, 25).orThrow()).contains("Added 25 of 25 fields");
        assertThat(texts(table.fields(), "type"))
                .hasSize(26)
                .containsAll(
                        types.stream().filter(type -> !LEFT_OUT.contains(type)).toList());

        assertThat(fill("rows", table, 620).orThrow()).contains("Added 620 of 620 rows");
        assertThat(table.count()).isEqualTo(621);
        assertThat(table.row(621).properties()).noneMatch(cell -> isEmpty(cell.getValue()));
    }

    @Test
    void rowsKeepTheRulesOfTheirFieldsRunAfterRun() {
        Table table = newTable();
        table.addField("Code", "text", "text_max_length", 3, "field_constraints", UNIQUE);
        table.addField("Seat", "number", "number_decimal_places", 1, "field_constraints", UNIQUE);
        table.addField("Owner", "email", "required", true, "field_constraints", UNIQUE);
        table.addField("Secret", "password");

        fill("rows", table, 250).orThrow();
        fill("rows", table, 50).orThrow();

        for (String field : List.of("Code", "Seat", "Owner")) {
            assertThat(table.column(field)).hasSize(300).doesNotContainNull().doesNotHaveDuplicates();
        }
        assertThat(table.column("Secret")).containsOnlyNulls();
    }

    @Test
    void aOneToOneLinkUsesEachRowOnce() {
        Table people = newTable();
        Table desks = people.database().createTable("Desks", "one", "two", "three");
        people.addField("Desk", "link_row", "link_row_table_id", desks.id(), "link_row_multiple_relationships", false);
        desks.user()
                .api()
                .patch(desks.field("Things").path(), object("link_row_multiple_relationships", false))
                .ok();

        fill("rows", people, 5).orThrow();

        assertThat(people.rows()).extracting(row -> row.get("Desk").size()).containsExactly(1, 1, 1, 0, 0);
    }

    @Test
    void aRunOutlivesItsToken() {
        Table table = newTable();
        // Each batch ends the sign-ins of admin commands, as a token's expiry would.
        rowhouse.sql().execute("""
                create function public.end_sign_ins_%1$d() returns trigger language plpgsql as $$ begin
                    delete from permissions.sign_in where not refreshable
                        and account_id in (select account_id from permissions.member where workspace_id = %1$d);
                    update permissions.workspace set access_epoch = access_epoch + 1 where id = %1$d;
                    return null;
                end $$;
                create trigger end_sign_ins after insert on %2$s execute function public.end_sign_ins_%1$d()""".formatted(table.workspace().id(), table.sqlName()));

        fill("rows", table, 1_100).orThrow();

        assertThat(table.count()).isEqualTo(1_100);
    }

    @Test
    void whatCannotBeDoneIsExplained(@TempDir Path unused) {
        Table table = newTable();
        for (String count : List.of("0", "-3", "many")) {
            assertRefused(fill("rows", table, count), "'" + count + "' is not a whole number from 1 up");
        }
        assertRefused(new Launcher(unused, Map.of()).run("admin", "fill-rows", "1", "1"), "Rowhouse is not running");
        assertRefused(
                new Launcher(rowhouse.launcher().data(), Map.of("ROWHOUSE_SECRET_KEY", "x".repeat(32)))
                        .run("admin", "fill-rows", Long.toString(table.id()), "1"),
                "running with another secret");

        table.delete();
        assertRefused(fill("fields", table, 1), "Table " + table.id() + " does not exist");
    }

    private Launcher.Result fill(String what, Table table, Object count) {
        return rowhouse.launcher().run("admin", "fill-" + what, Long.toString(table.id()), count.toString());
    }

    private static void assertRefused(Launcher.Result result, String message) {
        assertThat(result.status()).isNotZero();
        assertThat(result.output()).contains(message).doesNotContain("Exception");
    }

    private static boolean isEmpty(JsonNode cell) {
        return cell.isContainerNode() ? cell.isEmpty() : cell.asText("").isEmpty();
    }
}
