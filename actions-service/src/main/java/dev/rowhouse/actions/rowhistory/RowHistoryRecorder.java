package dev.rowhouse.actions.rowhistory;

import dev.rowhouse.actions.event.Commands;
import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.change.RowEvent;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Enters each row event in the history of the rows that it changed, and of those at the other end of changed links. */
@Singleton
final class RowHistoryRecorder implements Recorder {

    private static final Sql EVENT_COLUMNS =
            Sql.of("event_id, table_id, workspace_id, database_id, user_id, occurred_on, action_type, command, fields");

    private final Database database;

    RowHistoryRecorder(Database database) {
        this.database = database;
    }

    @Override
    public Uni<?> record(Sql events) {
        return database.list(ownRows(events), row -> row.getLong(0))
                .call(linking -> linking.isEmpty() ? Async.done() : database.execute(linkedRows(events, linking)));
    }

    /** An edit that changed no cell leaves no entry. Gives the events that wrote links with another end. */
    private static Sql ownRows(Sql events) {
        return Sql.of(
                """
                with change as materialized (
                    select id as event_id, told.table_id, workspace_id, database_id, user_id, occurred_on,
                        ? as action_type, ? as command, coalesce(told.fields, '{}') as fields,
                        type = ? as is_edit, coalesce(told.cells, '[]') as cells, told.row_ids, told.row_names
                    from (?) event, json_to_record(event.details) as told(
                        table_id bigint, fields jsonb, cells jsonb, row_ids bigint[], row_names json)),
                entered as (
                    insert into actions.row_event (?) select ? from change where not is_edit or cells <> '[]'),
                changes as (
                    insert into actions.row_change (table_id, row_id, event_id, cells, bytes, is_edit)
                    select table_id, row_id, event_id, own.cells, octet_length(own.cells::text), is_edit
                    from change, lateral (
                        select row_id, coalesce(jsonb_agg(cell) filter (where cell is not null), '[]') as cells
                        from (select (cell ->> 'row_id')::bigint, cell from jsonb_array_elements(change.cells) cell
                            union all select unnest(row_ids), null where not is_edit) listed(row_id, cell)
                        group by row_id) own)
                select event_id from change where row_names is not null""",
                Commands.ACTION_TYPE,
                Commands.COMMAND,
                RowEvent.UPDATED,
                rowEvents(events),
                EVENT_COLUMNS,
                EVENT_COLUMNS);
    }

    /** To a row at the other end it is an edit, whose cell has only the rows that were unlinked or linked. */
    private static Sql linkedRows(Sql events, List<Long> linking) {
        return Sql.of("""
                with source as materialized (
                    select id, table_id, workspace_id, database_id, user_id, occurred_on, ? as command,
                        told.*
                    from (?) event, json_to_record(details) as told(cells jsonb, fields jsonb, row_names jsonb, primary_field_id bigint)
                    where id = any(?)),
                cell as materialized (
                    select id as event_id, related_table_id, related_field_id, moved.row_id, jsonb_build_object(
                        'row_id', moved.row_id, 'field_id', related_field_id,
                        'before', (array_agg(cell.row_id) filter (where side < 0))::text,
                        'after', (array_agg(cell.row_id) filter (where side > 0))::text,
                        'labels', jsonb_object_agg(cell.row_id, jsonb_build_object('value', row_names -> cell.row_id::text))) as cell
                    from source, jsonb_to_recordset(cells) as cell(row_id bigint, field_id bigint, before text, after text)
                    join catalog.link_ends using (field_id), lateral (?) moved
                    where related_table_id <> source.table_id group by 1, 2, 3, 4),
                entered as (
                    insert into actions.row_event (?)
                    select id, related_table_id, workspace_id, database_id, user_id, occurred_on, 'update_rows', command,
                        jsonb_object_agg(related_field_id, jsonb_build_object('id', related_field_id, 'type', 'link_row',
                            'link_row_table_id', table_id, 'primary_field_id', primary_field_id))
                    from (select distinct event_id as id, related_table_id, related_field_id from cell) written
                    join source using (id) group by 1, 2, 3, 4, 5, 6, 8)
                insert into actions.row_change (table_id, row_id, event_id, cells, bytes, is_edit)
                select related_table_id, row_id, event_id, jsonb_agg(cell.cell), octet_length(jsonb_agg(cell.cell)::text), true
                from cell group by 1, 2, 3""", Commands.COMMAND, events, Sql.ids(linking), linkedAndUnlinked(), EVENT_COLUMNS);
    }

    /** The cell may have been text when it was written, if its field has become a link since. */
    private static Sql linkedAndUnlinked() {
        Function<String, Sql> ids = form -> Sql.of(
                "unnest(case when source.fields -> cell.field_id::text ->> 'type' = 'link_row' then ?::bigint[] end)",
                Sql.of(form));
        return Sql.of("""
                select row_id, sum(side) as side from (select ?, -1 union all select ?, 1) held(row_id, side)
                group by row_id having sum(side) <> 0""", ids.apply("cell.before"), ids.apply("cell.after"));
    }

    /** The offset keeps the planner from parsing the details of other events. */
    private static Sql rowEvents(Sql events) {
        return Sql.of(
                "select * from (?) event where type in (?, ?, ?) offset 0",
                events,
                RowEvent.CREATED,
                RowEvent.UPDATED,
                RowEvent.DELETED);
    }
}
