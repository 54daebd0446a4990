-- By address, since the invited person may have no account yet.
create table invitation (
    id bigint generated always as identity primary key,
    workspace_id bigint not null references workspace,
    invited_by_id bigint not null references account,
    email text not null,
    role text not null check (role in ('ADMIN', 'MEMBER')),
    message text not null,
    created_on timestamptz not null,
    unique (workspace_id, email)
);
create index on invitation (email);

-- Published to the other services.
create view workspace_members as
select member.workspace_id, account.id as user_id, account.name, account.email
from member join account on account.id = member.account_id;
