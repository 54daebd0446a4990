-- Every edit of a field that can be undone now has a row in this table. Undo and redo each turn the row round, so that it
-- always describes the way back from the field's present state. It is deleted when its action expires.
alter table conversion
    -- The field as the edit left it. Null in rows from before edits could be undone.
    add column after jsonb,
    -- The filters, sorts and other parts of views that the edit removed.
    add column view_parts jsonb,
    -- The related field that it took from a link's other table.
    add column detached_field_id bigint references field on delete set null;
create index on conversion (detached_field_id) where detached_field_id is not null;
