alter table event
    -- Where the change came from: a user, an API token or a form. Null for Rowhouse's own work, and in older events.
    add source jsonb,
    -- What set it off, if that was no direct request.
    add cause jsonb,
    -- Which sockets hear of it, and which service writes their messages.
    add broadcast jsonb;

-- A dump restored on another server brings transaction ids that mean nothing there. This gives one made-up id to all
-- events that the same consumers have yet to see, and gives each consumer the snapshot that hides just its own. As the
-- consumers follow one log, there are about as many such ids as consumers, far below the first that a server hands out.
create or replace function rebase_events_if_moved() returns void language plpgsql set search_path = platform as $$
begin
    update event_origin set system_identifier = here.system_identifier
    from pg_control_system() here where event_origin.system_identifier <> here.system_identifier;
    if not found then
        return;
    end if;
    lock table event, event_consumer;
    with waiting as materialized (
        select id, array(
            select name from event_consumer
            where not pg_visible_in_snapshot(event.xid, seen)
                and not coalesce(event.id <= last_id and pg_visible_in_snapshot(event.xid, target), false)
            order by name) as readers
        from event
    ), made_up as materialized (
        select readers, 2 + row_number() over () as xid from waiting group by readers
    ), rebased as (
        update event set xid = made_up.xid::text::xid8
        from waiting join made_up using (readers) where waiting.id = event.id
    )
    update event_consumer set target = null, last_id = 0, seen = (
        select format('3:%s:%s', 3 + count(*), string_agg(xid::text, ',' order by xid) filter (where name = any(readers)))
        from made_up
    )::pg_snapshot;
end
$$;
