create table event (
    id bigint generated always as identity primary key,
    xid xid8 not null default pg_current_xact_id(),
    occurred_on timestamptz not null default now(),
    type text not null,
    workspace_id bigint,
    user_id bigint not null,
    client_session_id text,
    action_group_id uuid,
    -- Set if the change is an action, which its owner can undo from the details.
    action jsonb,
    -- Set if the change moves something into or out of the trash.
    trash jsonb,
    details json not null,
    -- The whole rows that were written, each cell in its stored form.
    rows json,
    -- Limits.ROWS_BYTES. Failing here undoes the write, so nothing is saved that is too large to reply with.
    constraint event_size check (greatest(octet_length(details::text), octet_length(rows::text)) <= 33554432)
);
create index on event (xid);

-- A consumer has seen every event that is visible in "seen". While it works towards a later snapshot, "target",
-- it has also seen those that are visible there, up to last_id.
create table event_consumer (
    name text primary key,
    seen pg_snapshot not null default '3:3:',
    target pg_snapshot,
    last_id bigint not null default 0
);
-- Listed from the start, so that nothing is pruned before a consumer first runs.
insert into event_consumer (name) values ('trash'), ('actions');

-- The idempotency key of undo and redo: the latest turn of each action that has been taken.
create table action_turn (
    action_id bigint primary key,
    turn integer not null
);

-- The server whose transaction ids the log holds.
create table event_origin as select system_identifier from pg_control_system();

-- A dump restored on another server brings transaction ids that mean nothing there. This gives each event a
-- made-up id that encodes, one bit a consumer, who has yet to see it, and gives each consumer the snapshot that
-- hides just those ids. Made-up ids stay below the first that a new server hands out, for up to eight consumers.
create function rebase_events_if_moved() returns void language plpgsql set search_path = platform as $$
declare
    consumers integer := (select count(*) from event_consumer);
begin
    update event_origin set system_identifier = here.system_identifier
    from pg_control_system() here where event_origin.system_identifier <> here.system_identifier;
    if not found then
        return;
    end if;
    lock table event, event_consumer;
    with consumer as (
        select *, 1 << (row_number() over (order by name) - 1)::integer as flag from event_consumer
    ), rebased as (
        update event set xid = (
            select 3 + coalesce(sum(flag), 0) from consumer
            where not pg_visible_in_snapshot(event.xid, seen)
              and not coalesce(event.id <= last_id and pg_visible_in_snapshot(event.xid, target), false)
        )::text::xid8
    )
    update event_consumer set target = null, last_id = 0, seen = (
        select format('3:%s:%s', 3 + (1 << consumers), string_agg((3 + flags)::text, ',' order by flags))
        from generate_series(0, (1 << consumers) - 1) flags where flags & consumer.flag <> 0
    )::pg_snapshot
    from consumer where consumer.name = event_consumer.name;
end
$$;
