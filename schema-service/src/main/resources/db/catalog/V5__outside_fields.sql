alter table field
    -- What an outside system calls the field. Field sync matches by it.
    add column external_key text,
    -- Null for field_<id>. An adopted column keeps the name that it was given.
    add column column_name text;
