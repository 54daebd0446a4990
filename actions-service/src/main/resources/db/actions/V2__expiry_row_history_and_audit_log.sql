alter table action
    -- Null once nobody can reach the action, and it only waits for its owner to release what it holds.
    alter client_session_id drop not null,
    alter params drop not null,
    add workspace_id bigint not null default 0,
    add database_id bigint not null default 0,
    add table_id bigint not null default 0,
    add field_id bigint not null default 0,
    -- Whether the data has the action's effect. A skipped step moves undone_by and leaves this.
    add in_effect boolean not null default true,
    -- Whether its owner keeps something for it, such as a side table.
    add holds boolean not null default false,
    -- Whether what it changed has been purged. Its steps are skipped.
    add forgotten boolean not null default false,
    -- On the first action of a step that several owners have begun and not ended.
    add progress jsonb;

-- From now on it moves with each step, and the action expires by it.
alter table action rename performed_on to touched_on;

update action set in_effect = false where undone_by is not null and error is null;

create index on action (touched_on);
create index on action (workspace_id, database_id, table_id);
create index on action (user_id) where progress is not null;
create index on action (id) where client_session_id is null;

-- What the changes that one event made to one table's rows have in common.
create table row_event (
    event_id bigint not null,
    table_id bigint not null,
    workspace_id bigint not null,
    database_id bigint not null,
    user_id bigint not null,
    occurred_on timestamptz not null,
    action_type text not null,
    command text not null,
    -- By field id: the field's type and options at the time.
    fields jsonb not null,
    primary key (event_id, table_id)
);

create index on row_event (workspace_id, database_id, table_id, event_id);

create table row_change (
    id bigint generated always as identity,
    table_id bigint not null,
    row_id bigint not null,
    event_id bigint not null,
    -- The changed cells, as the event has them, and the length of that text.
    cells jsonb not null,
    bytes integer not null,
    -- Whether the cells are all that the entry has to say.
    is_edit boolean not null,
    primary key (table_id, row_id, event_id)
);

create index on row_change (event_id);

create table audit_entry (
    id bigint generated always as identity,
    event_id bigint not null,
    -- The event that performed the action: another one, if this is its undo or redo.
    action_id bigint not null,
    workspace_id bigint not null,
    user_id bigint not null,
    occurred_on timestamptz not null,
    action_type text not null,
    command text not null,
    -- Names and ids; never a cell or a setting.
    subject jsonb not null,
    primary key (event_id, action_id)
);

create index on audit_entry (workspace_id, occurred_on, id);
create index on audit_entry (workspace_id, user_id, occurred_on, id);
create index on audit_entry (workspace_id, action_type, occurred_on, id);

-- What has been purged and is not forgotten yet. A level that does not apply is 0.
create table purged (
    id bigint generated always as identity primary key,
    workspace_id bigint not null,
    database_id bigint not null,
    table_id bigint not null,
    type text not null,
    item_id bigint not null,
    row_ids bigint[] not null,
    -- For a field, whose cells are sought event by event.
    last_event_id bigint not null default 0
);
