package dev.rowhouse.systemtests.trash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.util.List;
import java.util.stream.Stream;

/** What Postgres still holds of some tables, for checking that a purge leaves nothing. */
record Remains(Sql sql, List<Long> tableIds, List<String> relations) {
    /** Notes the tables' data tables, join tables and side tables while the catalog still names them. */
    static Remains of(Installation rowhouse, Table... tables) {
        List<Long> ids = Stream.of(tables).map(Table::id).toList();
        return of(rowhouse.sql(), ids);
    }

    static Remains of(Sql sql, List<Long> ids) {
        List<String> relations = sql.column("""
                with field as (select * from catalog.field where table_id = any(%1$s) or linked_table_id = any(%1$s))
                select name from (
                    select 'data.table_' || unnest(%1$s)
                    union select 'data.link_' || join_table_id from field
                    union select 'data.lost_cells_' || conversion.id from catalog.conversion join field on field.id = field_id
                ) named(name) where to_regclass(name) is not null""".formatted(array(ids)));
        return new Remains(sql, ids, relations);
    }

    List<String> left() {
        return sql.column("""
                select name from unnest('{%2$s}'::text[]) name where to_regclass(name) is not null
                union select 'a table' from catalog.user_table where id = any(%1$s)
                union select 'a field' from catalog.field where table_id = any(%1$s) or linked_table_id = any(%1$s)
                union select 'a row count' from data.row_count where table_id = any(%1$s)
                union select 'a deletion' from rows.deletion where table_id = any(%1$s)
                union select 'an entry' from trash.entry where table_id = any(%1$s)""".formatted(array(tableIds), String.join(",", relations)));
    }

    void awaitNone() {
        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(left()).isEmpty());
    }

    static void awaitNoEntries(Installation rowhouse, Workspace workspace) {
        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(rowhouse.sql()
                                .column(
                                        "select item_type || ': ' || coalesce(last_error, '') from trash.entry where workspace_id = ?",
                                        workspace.id()))
                        .isEmpty());
    }

    private static String array(List<Long> ids) {
        return "array" + ids + "::bigint[]";
    }
}
