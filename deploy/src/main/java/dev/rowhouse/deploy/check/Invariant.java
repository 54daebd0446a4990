package dev.rowhouse.deploy.check;

/**
 * What holds in a sound tenant at every moment. Each query gives one sentence for each breach. It is a single statement,
 * so it sees one moment, and work that is under way cannot look like damage.
 */
enum Invariant {
    TABLES_EXIST("""
            select format('Table %s has no Postgres table data.table_%1$s.', id) from kept_table
            where not exists (select from relation where relname = 'table_' || id)"""),

    JOIN_TABLES_EXIST("""
            select format('Link field %s has no join table data.link_%s.', id, join_table_id) from catalog.field
            where state = 'LIVE' and table_id in (select id from kept_table) and join_table_id is not null
                and not exists (select from relation where relname = 'link_' || join_table_id)"""),

    STORAGE_HAS_AN_OWNER("""
            select format('data.%s belongs to no table, link or conversion.', relname) from (
                select relname::text collate "default" from relation where relname ~ '^(table|link|lost_cells)_[0-9]+$'
                except select 'table_' || id from catalog.user_table
                except select 'link_' || join_table_id from catalog.field
                except select 'link_' || join_table_id from catalog.conversion
                except select 'lost_cells_' || id from catalog.conversion) stray"""),

    TABLES_HAVE_ONE_PRIMARY_FIELD("""
            select format('Table %s has %s primary fields.', t.id, count(f.id))
            from kept_table t left join catalog.field f on f.table_id = t.id and f.is_primary and f.state = 'LIVE'
            group by t.id having count(f.id) <> 1"""),

    /** Either end of a link may have the entry. A field that only gave up its column or its link needs none. */
    TRASHED_ITEMS_HAVE_ENTRIES("""
            select format('%s %s%s is deleted, and the trash does not list it.',
                initcap(type), id, ' of table ' || nullif(parent_id, 0))
            from trashed
            where needs_entry
                and not exists (select from announced a where (a.type, a.id, a.parent_id) = (trashed.type, trashed.id, trashed.parent_id))
                and not (type = 'field' and twin_id in (select a.id from announced a where a.type = 'field'))"""),

    ENTRIES_HAVE_TRASHED_ITEMS("""
            select format('The trash lists %s %s%s, which is not deleted.',
                item_type, item_id, ' of table ' || nullif(parent_item_id, 0))
            from trash.entry
            where purge_due is null and not exists (select from unread where type in ('purged', 'trash_condemned'))
                and (table_id = 0 or item_type = 'table' or table_id in (select id from kept_table))
                and not exists (select from trashed t where (t.type, t.id, t.parent_id) = (item_type, item_id, parent_item_id))
                and not exists (select from unread_item u where (u.type, u.id, u.parent_id) = (item_type, item_id, parent_item_id))"""),

    LISTS_ARE_COUNTED("""
            select format('The count of the %s of workspace %s is off by %s.', list, workspace_id, sum(delta)) from (
                select 'trash' as list, workspace_id, delta from trash.entry_count
                union all select 'trash', workspace_id, -count(*) from trash.entry where purge_due is null group by 2
                union all select 'audit log', workspace_id, delta from actions.audit_count
                union all select 'audit log', workspace_id, -count(*) from actions.audit_entry group by 2) deltas
            group by list, workspace_id having sum(delta) <> 0"""),
    PURGES_SUCCEED("""
            select format('Purging %s %s has failed %s times: %s', item_type, item_id, failures, last_error)
            from trash.entry where failures >= 3"""),

    /** A job may wait long in the queue, but only while another one runs. */
    JOBS_MOVE("""
            select format('Job %s (%s) is stuck: no service has taken it up since %s.', id, type, date_trunc('second', due_on))
            from platform.job
            where ended_on is null and due_on < now() - interval '5 minutes'
                and not exists (select from platform.job running where running.state = 'started' and running.due_on > now())"""),

    EVENTS_ARE_READ("""
            select format('The consumer "%s" has not read an event of %s.', name, date_trunc('second', min(occurred_on)))
            from platform.event_consumer join platform.event on not pg_visible_in_snapshot(xid, seen)
            where occurred_on < now() - interval '30 minutes' group by name"""),

    /** Without its record, undo has nothing to go by. */
    ACTIONS_CAN_BE_UNDONE("""
            select format('Action %s (%s) cannot be undone: its record is missing.', id, type) from actions.action
            where client_session_id is not null and not forgotten and params is null""");

    /** The tables that must be whole: not those that are being purged, nor those of a copy that is being made. */
    static final String KEPT_TABLES = """
            select t.id, t.state from catalog.user_table t
            join catalog.application a on a.id = t.application_id join permissions.workspace w on w.id = a.workspace_id
            where 'PURGING' not in (t.state, a.state, w.state) and a.id not in (select id from catalog.unfinished_copy)""";

    /** Postgres works out only those that a query uses. */
    private static final String TERMS = "with kept_table as (" + KEPT_TABLES + ")," + """

            relation as (select oid, relname from pg_class where relnamespace = 'data'::regnamespace and relkind = 'r'),
            unread as (
                select type, trash from platform.event
                where not pg_visible_in_snapshot(xid, (select seen from platform.event_consumer where name = 'trash'))),
            unread_item(type, id, parent_id) as (
                select trash #>> '{item, type}', (trash #>> '{item, id}')::bigint, coalesce((trash #>> '{item, parent_id}')::bigint, 0)
                from unread where trash is not null),
            announced(type, id, parent_id) as (
                select item_type, item_id, parent_item_id from trash.entry union all select * from unread_item),
            trashed(type, id, parent_id, twin_id, needs_entry) as (
                select 'workspace', id, 0::bigint, 0::bigint, true from permissions.workspace where state = 'TRASHED'
                union all select 'application', a.id, 0, 0, w.state <> 'PURGING'
                    from catalog.application a left join permissions.workspace w on w.id = a.workspace_id where a.state = 'TRASHED'
                union all select 'table', id, 0, 0, id in (select id from kept_table) from catalog.user_table where state = 'TRASHED'
                union all select 'view', id, 0, 0, table_id in (select id from kept_table) from catalog.view where state = 'TRASHED'
                union all select 'field', id, 0, coalesce(related_field_id, 0), table_id in (select id from kept_table) and (
                        related_field_id is not null or options ->> 'has_related_field' = 'false' or exists (
                            select from pg_attribute
                            where attrelid = to_regclass('data.table_' || table_id) and attname = coalesce(column_name, 'field_' || id)))
                    from catalog.field where state = 'TRASHED'
                union all select case when is_batch then 'rows' else 'row' end, first_row_id, table_id, 0,
                        table_id in (select id from kept_table)
                    from rows.deletion where not purging)
            """;

    private final String breaches;

    Invariant(String breaches) {
        this.breaches = breaches;
    }

    String query(int most) {
        return TERMS + breaches + " limit " + most;
    }
}
