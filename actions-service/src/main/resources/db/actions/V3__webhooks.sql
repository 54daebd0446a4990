create table webhook (
    id bigint generated always as identity primary key,
    table_id bigint not null,
    -- Whose rights decide what it is sent: the user who last chose its URL or headers. 0 once they have lost them.
    reader_id bigint not null,
    name text not null,
    url text not null,
    request_method text not null,
    -- Both are encrypted with the installation's secret key.
    headers text not null,
    signing_secret text not null,
    use_user_field_names boolean not null,
    include_all_events boolean not null,
    events text[] not null,
    -- If there are any, rows.updated is sent only when one of these fields was written.
    watched_field_ids bigint[] not null,
    active boolean not null,
    failed_triggers integer not null,
    created_on timestamptz not null,
    updated_on timestamptz not null,
    -- When a replica may take it up: the end of the wait before a retry, or of the present lease.
    due_on timestamptz not null default now(),
    lease uuid
);
create index on webhook (table_id);

-- An event that a webhook has yet to be told of. A webhook's deliveries are made in the order of their ids.
create table webhook_delivery (
    id bigint generated always as identity,
    webhook_id bigint not null references webhook on delete cascade,
    event_id uuid not null default gen_random_uuid(),
    event_type text not null,
    attempts integer not null default 0,
    -- The event, as the log had it, and its size.
    logged_type text not null,
    details json not null,
    rows json,
    bytes integer not null,
    primary key (webhook_id, id)
);

-- The latest attempt at each of a webhook's latest deliveries.
create table webhook_call (
    webhook_id bigint not null references webhook on delete cascade,
    -- The delivery's.
    id bigint not null,
    reader_id bigint not null,
    event_id uuid not null,
    event_type text not null,
    called_time timestamptz not null,
    called_url text not null,
    -- Encrypted, since it holds the headers.
    request text,
    response text,
    response_status integer,
    error text,
    primary key (webhook_id, id)
);

insert into platform.event_consumer (name) values ('webhooks');
