-- Sorts and filters that are asked for often, and so get indexes without a saved view.
create table frequent_query (
    id bigint generated always as identity primary key,
    table_id bigint not null references user_table on delete cascade,
    shape jsonb not null,
    last_reported timestamptz not null default now(),
    unique (table_id, shape)
);
