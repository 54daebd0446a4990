create table entry (
    -- The id of the event that put the item in the trash.
    id bigint primary key,
    item_type text not null,
    item_id bigint not null,
    -- 0, not null, where a level does not apply, so that the unique key holds.
    parent_item_id bigint not null,
    workspace_id bigint not null,
    application_id bigint not null,
    table_id bigint not null,
    owner text not null,
    user_id bigint not null,
    trashed_on timestamptz not null,
    name text not null,
    parent_name text,
    names text[],
    unique (item_type, item_id, parent_item_id)
);
create index on entry (workspace_id, id);
