-- What undoing an import needs, a batch to a row. They are deleted when the action expires.
create table import_part (
    import_id uuid not null,
    id bigint generated always as identity,
    -- The rows that the batch added, or else what it changed in others.
    row_ids bigint[] not null default '{}',
    edit json,
    primary key (import_id, id)
);
