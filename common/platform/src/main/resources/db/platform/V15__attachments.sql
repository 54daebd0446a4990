-- An uploaded file. The row is written before the bytes and deleted after them, so a crash leaves none unaccounted for.
create table attachment (
    name text primary key,
    -- What a cell holds of it.
    details jsonb not null,
    state text not null default 'storing' check (state in ('storing', 'stored', 'deleting')),
    -- Equal when one user uploads the same content under the same name again.
    fingerprint text,
    -- Since when no search has found anything that refers to it.
    unused_since timestamptz
);
create index on attachment (fingerprint) where fingerprint is not null;
create index on attachment (unused_since) where unused_since is not null;

-- When the next search for unused files may begin.
create table attachment_search as select now() as due_on;

-- The files to which a search under way has found no reference yet.
create table unseen_attachment (
    search uuid,
    name text,
    primary key (search, name)
);
