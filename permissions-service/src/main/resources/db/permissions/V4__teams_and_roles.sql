create table team (
    id bigint generated always as identity primary key,
    workspace_id bigint not null references workspace on delete cascade,
    name text not null,
    unique (workspace_id, name)
);

-- Whoever leaves the workspace leaves its teams, and loses their roles.
create table team_member (
    team_id bigint not null references team on delete cascade,
    account_id bigint not null,
    workspace_id bigint not null,
    primary key (team_id, account_id),
    foreign key (account_id, workspace_id) references member (account_id, workspace_id) on delete cascade
);
create index on team_member (account_id, workspace_id);

-- The scope comes with everything above it; a level that does not apply is 0. A dormant assignment is on a part of a
-- snapshot, and only waits to be copied again.
create table role_assignment (
    id bigint generated always as identity primary key,
    workspace_id bigint not null references workspace on delete cascade,
    account_id bigint,
    team_id bigint references team on delete cascade,
    database_id bigint not null,
    table_id bigint not null,
    field_id bigint not null,
    role text not null check (role in ('ADMIN', 'BUILDER', 'EDITOR', 'VIEWER', 'NO_ACCESS')),
    dormant boolean not null,
    check (num_nonnulls(account_id, team_id) = 1),
    foreign key (account_id, workspace_id) references member (account_id, workspace_id) on delete cascade
);
create unique index on role_assignment
    (workspace_id, database_id, table_id, field_id, coalesce(account_id, 0), coalesce(team_id, 0));
create index on role_assignment (account_id, workspace_id) where account_id is not null;
create index on role_assignment (team_id) where team_id is not null;

-- A rule outlives its field, and then lets no row through.
create table row_rule (
    table_id bigint primary key,
    workspace_id bigint not null references workspace on delete cascade,
    database_id bigint not null,
    field_id bigint not null,
    field_type text not null,
    dormant boolean not null
);
create index on row_rule (workspace_id, database_id, table_id);

-- A database, table or field in a snapshot, and the original whose access it follows.
create table snapshot_part (
    workspace_id bigint not null references workspace on delete cascade,
    database_id bigint not null,
    table_id bigint not null,
    field_id bigint not null,
    original_database_id bigint not null,
    original_table_id bigint not null,
    original_field_id bigint not null,
    primary key (workspace_id, database_id, table_id, field_id)
);
create index on snapshot_part (original_database_id, original_table_id, original_field_id);

insert into platform.event_consumer (name) values ('roles');
