create table view (
    id            bigint generated always as identity primary key,
    table_id      bigint not null references user_table,
    name          text not null,
    type          text not null,
    position      integer not null,
    state         trash_state not null,
    slug          text not null unique,
    is_public     boolean not null,
    password_hash text,
    -- JSON: the options of the view's type, and by field id those that it has for each field.
    options       text not null,
    field_options text not null
);
create index on view (table_id, position);

-- A filter, filter group, sort, group-by or decoration. Its settings are JSON, as the API shows them.
create table view_part (
    id       bigint generated always as identity primary key,
    view_id  bigint not null references view on delete cascade,
    kind     text not null,
    settings text not null
);
create index on view_part (view_id);

insert into view (table_id, name, type, position, state, slug, is_public, options, field_options)
select id, 'Grid', 'grid', 1, 'LIVE', replace(gen_random_uuid()::text || gen_random_uuid(), '-', ''), false, '{}', '{}'
from user_table;
update user_table set version = version + 1;

-- Published to the other services: the live views of live tables. The stamp changes whenever a password is set, and
-- says nothing about it.
create view view_tables as
select view.id, view.slug, view.table_id, view.type, view.is_public as public, view.type = 'form' as takes_rows,
       encode(sha256(convert_to(view.password_hash, 'UTF8')), 'hex') as password_stamp,
       user_table.version as table_version, application.id as database_id, application.workspace_id
from view
join user_table on user_table.id = view.table_id
join application on application.id = user_table.application_id
where view.state = 'LIVE' and user_table.state = 'LIVE' and application.state = 'LIVE';
