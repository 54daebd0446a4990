-- The search index calls this for every write. Postgres tried in vain to inline the SQL form, once for each statement.
create or replace function format_date(clock timestamp, pattern text) returns text
language plpgsql immutable strict parallel safe as $$
begin
    return pg_catalog.to_char(clock, pattern);
end
$$;
