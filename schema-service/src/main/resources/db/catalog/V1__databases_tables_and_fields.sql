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
    version bigint not null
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
    options jsonb not null,
    state trash_state not null
);
create index on field (table_id);
create unique index on field (table_id, name) where state = 'LIVE';

-- Published to the other services. A table that is in the trash, itself or with its database, has no version.
create view table_versions as
select user_table.id, user_table.version, application.workspace_id
from user_table join application on application.id = user_table.application_id
where user_table.state = 'LIVE' and application.state = 'LIVE';
