alter table account
    add column staff boolean not null default false,
    add column active boolean not null default true,
    add column email_verified boolean not null default false,
    add column last_sign_in timestamptz;

-- On an installation that already has accounts, the first of them is staff.
update account set staff = true where id = (select min(id) from account);

-- Always one row.
create table settings (
    id boolean primary key default true check (id),
    allow_new_signups boolean not null default true,
    allow_signups_via_workspace_invitations boolean not null default true,
    allow_reset_password boolean not null default true
);
insert into settings default values;

create table api_token (
    id bigint generated always as identity primary key,
    account_id bigint not null references account,
    workspace_id bigint not null references workspace on delete cascade,
    name text not null,
    -- SHA-256, for finding the token by its key.
    key_hash text not null unique,
    -- For showing the key to its owner. The secret that opens it is not in Postgres.
    encrypted_key text not null,
    generation bigint not null,
    -- JSON, as the API's "permissions".
    scopes text not null,
    expires_on timestamptz,
    created_on timestamptz not null default now()
);
create index on api_token (account_id);
create index on api_token (workspace_id);

create view usable_api_tokens as
select api_token.id, api_token.account_id, api_token.key_hash, api_token.generation, api_token.expires_on
from api_token
join account on account.id = api_token.account_id
join workspace on workspace.id = api_token.workspace_id
where account.active and workspace.state = 'LIVE' and coalesce(api_token.expires_on > clock_timestamp(), true);

-- Mail waits here until the SMTP server has taken it. The text holds a link, so it is encrypted.
create table outgoing_mail (
    id bigint generated always as identity primary key,
    recipient text not null,
    subject text not null,
    encrypted_text text not null,
    attempts integer not null default 0,
    due_on timestamptz not null default now()
);

-- How many mails of each kind an address has been sent lately.
create table mail_quota (
    recipient text,
    kind text,
    sent integer not null,
    first_on timestamptz not null,
    primary key (recipient, kind)
);

-- Like its API tokens, a workspace's invitations go when it is purged.
alter table invitation
    drop constraint invitation_workspace_id_fkey,
    add foreign key (workspace_id) references workspace on delete cascade;
