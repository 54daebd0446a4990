alter table entry
    -- Set once the entry, or one above it, is condemned: when to work on its purge next. It is then no longer listed.
    add purge_due timestamptz,
    -- The attempts to purge it that failed, and why the last one did.
    add failures integer not null default 0,
    add last_error text;

create index on entry (application_id);
create index on entry (table_id);
create index on entry (trashed_on) where purge_due is null;
create index on entry (purge_due, id) where purge_due is not null;

-- Published to the owners, who check that an entry which they are asked to condemn still stands.
create view entry_items as
select id, jsonb_build_object('type', item_type, 'id', item_id, 'parent_id', nullif(parent_item_id, 0)) as item
from entry;
