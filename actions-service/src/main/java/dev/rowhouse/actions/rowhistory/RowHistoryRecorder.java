package dev.rowhouse.actions.rowhistory;

import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_CREATED;
import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_DELETED;
import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_UPDATED;

import dev.rowhouse.actions.event.ActionColumns;
import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Enters each row event in the history of the rows that it changed, and of those at the other end of changed links. */
@Singleton
final class RowHistoryRecorder implements Recorder {

    private static final Sql EVENT_COLUMNS =
            Sql.of("event_id, table_id, workspace_id, database_id, user_id, occurred_on, action_type, command, fields");

    @Override
    public List<Sql> statements(Sql events) {
        return List.of(Sql.of("with change as materialized (?), ?, ?", changes(events), ownRows(), linkedRows()));
    }

    /** Each event's details are parsed once, here. */
    private static Sql changes(Sql events) {
        return Sql.of("""
                select id as event_id, told.table_id, workspace_id, database_id, user_id, occurred_on,
                  ? as action_type, ? as command, coalesce(told.fields, '{}') as fields,
                  type = ? as is_edit, coalesce(told.cells, '[]') as cells, told.row_ids, told.row_names, told.primary_field_id
                from (?) event, json_to_record(event.details) as told(
                  table_id bigint, fields jsonb, cells jsonb, row_ids bigint[], row_names jsonb, primary_field_id bigint)""", ActionColumns.ACTION_TYPE, ActionColumns.COMMAND, ROWS_UPDATED.key(), rowEvents(events));
    }

    /** An edit that changed no cell leaves no entry. */
    private static Sql ownRows() {
        return Sql.of("""
                own_events as (
                  insert into actions.row_event (?) select ? from change where not is_edit or cells <> '[]'),
                own_changes as (
                  insert into actions.row_change (table_id, row_id, event_id, cells, bytes, is_edit)
                  select table_id, row_id, event_id, own.cells, octet_length(own.cells::text), is_edit
                  from change, lateral (
                    select row_id, coalesce(jsonb_agg(cell) filter (where cell is not null), '[]') as cells
                    from (select (cell ->> 'row_id')::bigint, cell from jsonb_array_elements(change.cells) cell
                          union all select unnest(row_ids), null where not is_edit) listed(row_id, cell)
                    group by row_id) own)""", EVENT_COLUMNS, EVENT_COLUMNS);
    }

    /** To a row at the other end it is an edit, whose cell has only the rows that were unlinked or linked. */
    private static Sql linkedRows() {
        return Sql.of("""
                cell as materialized (
                  select event_id, other_end.* from change, lateral (
                    select related_table_id, related_field_id, moved.row_id, jsonb_build_object(
                      'row_id', moved.row_id, 'field_id', related_field_id,
                      'before', (array_agg(cell.row_id) filter (where side < 0))::text,
                      'after', (array_agg(cell.row_id) filter (where side > 0))::text,
                      'labels', jsonb_object_agg(cell.row_id, jsonb_build_object('value', row_names -> cell.row_id::text))) as cell
                    from (?) cell join catalog.link_ends using (field_id), lateral (?) moved
                    where related_table_id <> change.table_id group by 1, 2, 3) other_end
                  where row_names is not null),
                linked_events as (
                  insert into actions.row_event (?)
                  select event_id, related_table_id, workspace_id, database_id, user_id, occurred_on, 'update_rows', command,
                    jsonb_object_agg(related_field_id, jsonb_build_object('id', related_field_id, 'type', 'link_row',
                      'link_row_table_id', table_id, 'primary_field_id', primary_field_id))
                  from (select distinct event_id, related_table_id, related_field_id from cell) written
                  join change using (event_id) group by 1, 2, 3, 4, 5, 6, 8)
                insert into actions.row_change (table_id, row_id, event_id, cells, bytes, is_edit)
                select related_table_id, row_id, event_id, jsonb_agg(cell.cell), octet_length(jsonb_agg(cell.cell)::text), true
                from cell group by 1, 2, 3""", linkCells(), linkedAndUnlinked(), EVENT_COLUMNS);
    }

    /** By the type that each field had then: a cell was text when it was written, if its field has become a link since. */
    private static Sql linkCells() {
        return Sql.of("""
                select * from jsonb_to_recordset(change.cells) as cell(row_id bigint, field_id bigint, before text, after text)
                where change.fields -> cell.field_id::text ->> 'type' = 'link_row' offset 0""");
    }

    private static Sql linkedAndUnlinked() {
        return Sql.of("""
                select row_id, sum(side) as side
                from (select unnest(cell.before::bigint[]), -1 union all select unnest(cell.after::bigint[]), 1) held(row_id, side)
                group by row_id having sum(side) <> 0""");
    }

    /** The offset keeps the planner from parsing the details of other events. */
    private static Sql rowEvents(Sql events) {
        return Sql.of(
                "select * from (?) event where type in (?, ?, ?) offset 0",
                events,
                ROWS_CREATED.key(),
                ROWS_UPDATED.key(),
                ROWS_DELETED.key());
    }
}
