create domain trash_state as text check (value in ('LIVE', 'TRASHED', 'PURGING'));

create table application (
    id bigint generated always as identity primary key,
    workspace_id bigint not null,
    name text not null,
    position integer not null,
    state trash_state not null,
    created_on timestamptz not null
);
create index on application (workspace_id);

create table user_table (
    id bigint generated always as identity primary key,
    application_id bigint not null references application,
    name text not null,
    position integer not null,
    state trash_state not null,
    version bigint not null,
    default_order text not null
);
create index on user_table (application_id, position);

create table field (
    id bigint generated always as identity primary key,
    table_id bigint not null references user_table,
    name text not null,
    type text not null,
    position integer not null,
    is_primary boolean not null,
    description text,
    is_unique boolean not null,
    options jsonb not null,
    state trash_state not null,
    linked_table_id bigint references user_table,
    join_table_id bigint,
    join_reversed boolean not null,
    related_field_id bigint references field,
    suspended boolean not null
);
create index on field (table_id);
create index on field (linked_table_id) where linked_table_id is not null;
create index on field (related_field_id) where related_field_id is not null;
create unique index on field (table_id, name) where state = 'LIVE' and not suspended;

create sequence select_option_id;
create sequence join_table_id;

create table table_constraint (
    id bigint generated always as identity primary key,
    table_id bigint not null references user_table,
    field_ids bigint[] not null
);
create index on table_constraint (table_id);

-- What the way back from a conversion needs. Cells that converting back would not restore are in
-- data.lost_cells_<id> (row_id, before, after), if there were any; a former link's pairs are in its join table.
create table conversion (
    id bigint generated always as identity primary key,
    field_id bigint not null references field,
    before jsonb not null,
    join_table_id bigint,
    converted_on timestamptz not null default now()
);
create index on conversion (field_id);

-- Published to the other services. A table that is in the trash, itself or with its database, has no version.
create view table_versions as
select user_table.id, user_table.version, application.workspace_id
from user_table join application on application.id = user_table.application_id
where user_table.state = 'LIVE' and application.state = 'LIVE';
