-- A database is HIDDEN while it is being built as a copy, and for good if it is a snapshot. Its tables are LIVE, and
-- out of reach like those of any database that is not.
alter domain trash_state drop constraint trash_state_check;
alter domain trash_state add constraint trash_state_check check (value in ('LIVE', 'TRASHED', 'PURGING', 'HIDDEN'));

-- Set on a hidden database: the visible one that it came from, and is purged with.
alter table application add column belongs_to bigint;
create index on application (belongs_to) where belongs_to is not null;

-- Its name and time are those of the hidden database that holds it.
create table snapshot (
    id bigint primary key references application on delete cascade,
    created_by bigint not null
);

-- A hidden database that a run of a job is building. If that run loses its job, the database is dropped.
create table unfinished_copy (
    id bigint primary key references application on delete cascade,
    job_id bigint not null,
    attempt integer not null
);

-- The id that each thing has in a hidden database. table_id is the original table that the thing is part of.
create table copied_id (
    application_id bigint not null references application on delete cascade,
    kind text not null,
    original bigint not null,
    copy bigint not null,
    table_id bigint not null,
    primary key (application_id, kind, original)
);
create index on copied_id (table_id, application_id);

-- Copies of a database share this advisory lock. A table rewrite ignores old snapshots, so none may run meanwhile.
create function copying_lock(database_id bigint) returns bigint language sql immutable
return hashtextextended('copying ' || database_id::text, 0);

-- For whatever alters or drops a user's table. A backup holds this advisory lock, by this name, while it runs.
create function require_no_backup() returns void language plpgsql as $$
begin
    if not pg_try_advisory_xact_lock_shared(hashtextextended('backup', 0)) then
        raise lock_not_available using message = 'A backup is being made.';
    end if;
end
$$;

-- For a schema change, once it has locked the database's row. It fails as a lock timeout does, and holds no connection
-- while the caller waits to try again.
create function require_not_being_copied(database_id bigint) returns void language plpgsql as $$
begin
    perform catalog.require_no_backup();
    if not pg_try_advisory_xact_lock(catalog.copying_lock(database_id)) then
        raise lock_not_available using message = 'The database is being copied.';
    end if;
end
$$;
