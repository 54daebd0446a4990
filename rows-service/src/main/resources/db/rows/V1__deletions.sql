-- The rows that went to the trash together, and so come back together. A row is in one deletion at most, so the
-- lowest of the ids names it.
create table deletion (
    table_id bigint not null,
    first_row_id bigint not null,
    row_ids bigint[] not null,
    is_batch boolean not null,
    primary key (table_id, first_row_id)
);
