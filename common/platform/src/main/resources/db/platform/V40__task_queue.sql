-- The items of every queue that has no table of its own.
create table task (
    id bigint generated always as identity primary key,
    queue text not null,
    -- A queue's tasks with one key run one at a time, in the order of their ids.
    key text,
    payload jsonb not null,
    attempts integer not null default 0,
    -- When a process may take it: the end of the wait before a retry, or of the present lease.
    due_on timestamptz not null default now(),
    lease uuid
);

create index on task (queue, due_on, id);
create index on task (queue, key, id) where key is not null;

alter table job add lease uuid;

-- How many mails of each kind an address has been sent lately.
create table mail_quota (
    recipient text,
    kind text,
    sent integer not null,
    first_on timestamptz not null,
    primary key (recipient, kind)
);
