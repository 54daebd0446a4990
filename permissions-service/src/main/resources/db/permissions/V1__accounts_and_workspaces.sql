create table account (
    id bigint generated always as identity primary key,
    email text not null unique,
    name text not null,
    language text not null,
    password_hash text not null,
    created_on timestamptz not null default now()
);

-- Signing out ends a sign-in's refresh token. Deleting the row ends its access tokens too.
create table sign_in (
    id bigint generated always as identity primary key,
    account_id bigint not null references account,
    refreshable boolean not null,
    created_on timestamptz not null
);
create index on sign_in (account_id);

-- By address, not by account, so that the limit does not reveal which accounts exist.
create table sign_in_attempts (
    email text primary key,
    attempts integer not null,
    first_on timestamptz not null
);

create table workspace (
    id bigint generated always as identity primary key,
    name text not null,
    state text not null check (state in ('LIVE', 'TRASHED', 'PURGING')),
    access_epoch bigint not null default 0
);

create table member (
    id bigint generated always as identity primary key,
    workspace_id bigint not null references workspace,
    account_id bigint not null references account,
    role text not null check (role in ('ADMIN', 'MEMBER')),
    position integer not null,
    created_on timestamptz not null,
    unique (account_id, workspace_id)
);
create index on member (workspace_id);

-- Published to the other services.
create view access_epochs as select id as workspace_id, access_epoch as epoch from workspace;
create view user_names as select id as user_id, name, email from account;
