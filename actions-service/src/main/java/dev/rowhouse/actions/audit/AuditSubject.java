package dev.rowhouse.actions.audit;

import dev.rowhouse.model.sql.Sql;

/**
 * What the audit log keeps of an event, whose alias is {@code event}. It takes only names, ids and the settings listed
 * here: others hold cells, filter values and secrets, which have their own retention.
 */
final class AuditSubject {
    private static final Sql MOST_IDS = Sql.literal(20);

    /** The settings whose values are kept. Of any other, the log says only that it changed. */
    private static final Sql PLAIN_SETTINGS = Sql.of("""
            'name', 'type', 'permissions', 'public', 'unique', 'hidden', 'active', 'field', 'order', 'filter_type', 'filters_disabled'""");

    /** A change to several fields' options in a view has an edit for each. */
    private static final Sql EDITS = Sql.of("""
            select coalesce(told.edit, asked -> 'edit') as edit
            union all select value from jsonb_each(asked -> 'edits')""");

    private static final Sql FIELD_IDS = Sql.of("""
            coalesce(told."constraint" -> 'field_ids', (
                select jsonb_agg(id::bigint) from (select jsonb_object_keys(asked -> 'edits') limit ?) edited(id)))""", MOST_IDS);

    static final Sql OF_EVENT = Sql.of("""
            select jsonb_strip_nulls(jsonb_build_object(
                'name', coalesce(event.action ->> 'subject', told.name #>> '{}'),
                'database_id', nullif(event.database_id, 0), 'table_id', nullif(event.table_id, 0),
                'field_id', coalesce(to_json(nullif(event.field_id, 0)), part -> 'field'),
                'former_field_id', coalesce(told.former_field_id, asked #> '{before, id}'), 'field_ids', ?,
                'view_id', told.view_id, 'trash_item', event.trash -> 'item', 'item_types', told.item_types,
                'type', coalesce(told.field -> 'type', part -> 'type'),
                'row_count', cardinality(touched.ids), 'row_ids', touched.ids[:?],
                'user_id', told.user_id, 'email', told.email, 'permissions', told.permissions, 'token_id', told.token_id,
                'changed', edited.changed, 'before', edited.before, 'after', edited.after))
                || case when event.action ->> 'owner' = 'PERMISSIONS' then jsonb_build_object('change', event.details) else '{}' end
            from json_to_record(case json_typeof(event.details) when 'object' then event.details else '{}' end) as told(
                name json, view_id json, user_id json, email json, permissions json, token_id json,
                row_id jsonb, row_ids jsonb, cells json, edit jsonb, field json, "constraint" jsonb,
                former_field_id jsonb, item_types json, before json, after json),
            lateral (select case when starts_with(event.action ->> 'type', 'update_') and event.action ->> 'owner' <> 'ROWS'
                    then event.params::jsonb end as asked,
                case when json_typeof(told.after) = 'object' then told.after else told.before -> 0 end as part offset 0) source,
            lateral (select array_agg(distinct id) as ids from jsonb_path_query(
                coalesce(told.row_ids, told.row_id, jsonb_path_query_array(told.cells::jsonb, '$[*].row_id')), '$[*]') id) touched,
            lateral (select array_agg(distinct key) as changed,
                    jsonb_object_agg(key, edit -> 'before' -> key) filter (where plain) as before,
                    jsonb_object_agg(key, value) filter (where plain) as after
                from (select *, key in (?) and count(*) over (partition by key) = count(*) over (partition by key, value) as plain
                    from (?) edits, jsonb_each(edit -> 'after')) setting) edited""", FIELD_IDS, MOST_IDS, PLAIN_SETTINGS, EDITS);

    private AuditSubject() {}
}
