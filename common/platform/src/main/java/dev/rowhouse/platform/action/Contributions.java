package dev.rowhouse.platform.action;

import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_CREATED;
import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_DELETED;
import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_UPDATED;

import dev.rowhouse.model.sql.Sql;

/** Reads from events who did what to which thing, as rows of {@code actions.contribution}. */
public final class Contributions {
    private static final Sql ROW_EVENTS = Sql.of(
            "?, ?, ?",
            Sql.literal(ROWS_CREATED.key()),
            Sql.literal(ROWS_UPDATED.key()),
            Sql.literal(ROWS_DELETED.key()));

    /** Nobody can undo these, and they would go with their table or database. */
    private static final Sql WORK_WITHOUT_ACTION = Sql.of("'webhook_created', 'webhook_updated', 'snapshot_created'");

    /** Letting someone in is not yet work on a thing. */
    private static final Sql ACTIONS_WITHOUT_WORK = Sql.of("'role_assigned', 'row_rule_updated'");

    private Contributions() {}

    /** @param events a query for rows of {@code platform.event} */
    public static Sql of(Sql events) {
        return Sql.of("""
                with event as materialized (?)
                select event.id as event_id, kind, part.field_id, user_id, client_session_id, workspace_id, database_id,
                    table_id, part.view_id, part.linked_table_id, part.related_field_id, item, part.row_ids,
                    linked_row_ids, weights
                from event, lateral (? union all ? union all ? union all ? union all ?)
                    part(kind, field_id, view_id, linked_table_id, related_field_id, item, row_ids, linked_row_ids, weights)""", parsed(events), cells(), links(), filled(), addedAndTrashed(), settings());
    }

    /** Each event's details are parsed once. A form's row is in no tab's history, even if a member's tab sent it. */
    private static Sql parsed(Sql events) {
        return Sql.of(
                """
                select id, type, user_id, workspace_id, database_id, table_id, field_id, trash, replay, is_rows, told.*,
                    case when type <> ? or action is not null or trash is not null or told.bulk
                        then client_session_id end as client_session_id,
                    case when action ->> 'type' = 'import_rows' then params::jsonb -> 'filled_field_ids' end as imported
                from (select *, type in (?) as is_rows from (?) event
                      where workspace_id is not null and type not in (?)
                          and (type in (?, ?) or trash is not null or action is not null)
                      offset 0) event,
                    json_to_record(details) as told(fields jsonb, cells jsonb, row_ids bigint[], bulk boolean,
                        filled_field_ids jsonb, view_id bigint, field jsonb, after jsonb)""",
                Sql.literal(ROWS_CREATED.key()),
                ROW_EVENTS,
                events,
                ACTIONS_WITHOUT_WORK,
                ROW_EVENTS,
                WORK_WITHOUT_ACTION);
    }

    private static Sql cells() {
        return Sql.of("""
                select 'cells', cell.field_id, 0::bigint, 0::bigint, 0::bigint, null::text,
                    array_agg(row_id), null::bigint[], array_agg(? - ?)
                from (?) cell where not is_link group by cell.field_id""", weightOf("cell.after"), weightOf("cell.before"), changedCells());
    }

    /** A pair weighs the same from either end, so unlinking it at one cancels linking it at the other. */
    private static Sql links() {
        return Sql.of("""
                select 'cells', cell.field_id, 0,
                    coalesce((event.fields -> cell.field_id::text ->> 'link_row_table_id')::bigint, 0),
                    related, null, array_agg(row_id), array_agg(far),
                    array_agg(side * (hashtextextended(least(here, there) || ' ' || greatest(here, there), 0) >> 2))
                from (select *, coalesce((
                          select related_field_id from catalog.link_ends where field_id = cell.field_id), 0) as related
                      from (?) cell where is_link offset 0) cell,
                    lateral (select far, sum(side) as side from (
                          select unnest(cell.before::bigint[]), -1 union all select unnest(cell.after::bigint[]), 1
                      ) held(far, side) group by far having sum(side) <> 0) pair,
                    lateral (select cell.field_id || ':' || row_id, related || ':' || far) ends(here, there)
                group by cell.field_id, related""", changedCells());
    }

    /** An import, and a large batch of new rows, say only which fields they filled. */
    private static Sql filled() {
        return Sql.of("""
                select 'filled', filled::bigint, 0, 0, 0, null, coalesce(event.row_ids, '{0}'), null, null
                from jsonb_array_elements_text(coalesce(event.filled_field_ids, event.imported)) filled""");
    }

    private static Sql addedAndTrashed() {
        return Sql.of("""
                select case when event.trash is null then 'added' when event.trash -> 'listing' <> 'null' then 'trashed'
                        when event.replay is null then 'restored' else 'returned' end,
                    event.field_id, coalesce(event.view_id, 0), 0, 0,
                    case when is_rows then 'rows ' || event.table_id
                        else (event.trash #>> '{item, type}') || ' ' || (event.trash #>> '{item, id}') end,
                    coalesce(event.row_ids, '{0}'), null, null
                where event.trash is not null or event.type = ?""", Sql.literal(ROWS_CREATED.key()));
    }

    /** A view's filter or sort is work on its field too, and a link field is work on the table that it leads to. */
    private static Sql settings() {
        return Sql.of("""
                select 'setting',
                    case when jsonb_typeof(event.after -> 'field') = 'number' then (event.after ->> 'field')::bigint
                        else event.field_id end,
                    coalesce(event.view_id, 0), coalesce((event.field #>> '{options, link_row_table_id}')::bigint, 0),
                    0, null, '{0}', null, null
                where not is_rows and event.trash is null""");
    }

    private static Sql changedCells() {
        return Sql.of("""
                select *, event.fields -> cell.field_id::text ->> 'type' = 'link_row' as is_link
                from jsonb_to_recordset(event.cells) as cell(row_id bigint, field_id bigint, before text, after text)""");
    }

    /** A cell that was cleared is as good as one that was never filled. The shift leaves room to subtract. */
    private static Sql weightOf(String value) {
        return Sql.of("""
                case when coalesce(?, '') in ('', '{}', '[]') then 0
                    else hashtextextended(cell.field_id || ':' || row_id || ':' || ?, 0) >> 2 end""", Sql.of(value), Sql.of(value));
    }
}
