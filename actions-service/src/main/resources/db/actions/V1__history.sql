create table action (
    -- The id of the event that performed the action.
    id bigint primary key,
    user_id bigint not null,
    client_session_id text not null,
    group_id uuid,
    type text not null,
    scope text not null,
    owner text not null,
    performed_on timestamptz not null,
    params json not null,
    -- How often it has been undone or redone, skipped steps included.
    turn integer not null default 0,
    -- While it is undone, the id of the event that undid it.
    undone_by bigint,
    -- Why its last step was skipped.
    error text
);
create index on action (user_id, client_session_id, scope, id);
create index on action (user_id, client_session_id, undone_by) where undone_by is not null;
create index on action (group_id) where group_id is not null;

-- Published to the services that own the actions.
create view action_params as select id, type, params from action;
