-- A file counts against the first workspace that uses it, and until then against whoever uploaded it. Files from before
-- this version have neither, and count against nobody.
alter table attachment
    add column size bigint,
    add column workspace_id bigint,
    add column uploader_id bigint,
    add column form_id bigint,
    add column created_on timestamptz not null default now();

create index on attachment (workspace_id) include (size) where workspace_id is not null;
create index on attachment (uploader_id) include (size) where workspace_id is null;
create index on attachment (form_id, created_on) include (size) where form_id is not null;
