-- to_char is marked stable because some of its patterns follow the locale. Those of date fields do not, and search
-- needs their text in an index.
create function format_date(clock timestamp, pattern text) returns text language sql immutable strict parallel safe
return to_char(clock, pattern);

-- The indexes that Rowhouse makes and drops by itself. Their names tell them from everyone else's.
create view automatic_indexes as
select relname::text as name, indisvalid as valid,
    substring(relname from '^auto_([0-9]{1,18})_')::bigint as table_id
from pg_index join pg_class on pg_class.oid = indexrelid
where relnamespace = 'data'::regnamespace and starts_with(relname, 'auto_');

-- Whoever holds this advisory lock may change the table's automatic indexes, or the columns beneath them.
create function indexing_lock(table_id bigint) returns bigint language sql immutable
return hashtextextended('indexing ' || table_id::text, 0);

-- A schema change does not wait for an index to be built: it ends the build, which starts again later.
create function stop_indexing(table_id bigint) returns void language plpgsql as $$
begin
    if not pg_try_advisory_xact_lock(data.indexing_lock(table_id)) then
        perform pg_stat_clear_snapshot();
        perform pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and usename = current_user and backend_type = 'client backend'
            and application_name = 'rowhouse indexing ' || table_id;
        perform pg_advisory_xact_lock(data.indexing_lock(table_id));
    end if;
end
$$;

-- Before a change that rewrites the table. Postgres would build these anew under the table's lock, and on a column's new
-- type, which they may not fit.
create function drop_automatic_indexes(of_table bigint) returns void language plpgsql as $$
declare
    index_name text;
begin
    for index_name in select name from data.automatic_indexes where table_id = of_table loop
        execute format('drop index data.%I', index_name);
    end loop;
end
$$;
