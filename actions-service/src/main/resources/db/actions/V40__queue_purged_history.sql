-- These make each row an item of the shared queue.
alter table purged
    add due_on timestamptz not null default now(),
    add lease uuid;

create index on purged (due_on, id);
