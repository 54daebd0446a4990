-- A statement trigger that keeps a delta counter, with the changed rows as "affected". Its arguments are the counter's
-- table, its key columns, 1 or -1, and the condition under which a row counts.
create function add_deltas() returns trigger language plpgsql as $$
begin
    execute format('insert into %s select %s, %s * count(*) from affected where %s group by %2$s', variadic tg_argv);
    return null;
end
$$;
