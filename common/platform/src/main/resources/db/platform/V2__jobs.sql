create table job (
    id bigint generated always as identity primary key,
    type text not null,
    user_id bigint not null,
    caller jsonb not null,
    params jsonb not null,
    -- What the job's owner is shown, beside its state.
    report jsonb not null,
    state text not null default 'pending' check (state in ('pending', 'started', 'finished', 'failed')),
    progress_percentage integer not null default 0,
    human_readable_error text not null default '',
    -- Counts the runs, and so names the one that owns the job.
    attempt integer not null default 0,
    -- When a run may take the job: the end of the wait before a retry, or of the present run's lease.
    due_on timestamptz not null default now(),
    created_on timestamptz not null default now(),
    ended_on timestamptz,
    check ((ended_on is not null) = (state in ('finished', 'failed')))
);
create index on job (user_id, id);
create index on job (due_on) where ended_on is null;
