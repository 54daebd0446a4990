-- The default of every table's "order" column, which makes a row inserted by plain SQL a proper row.
create function next_order(table_id bigint) returns numeric language plpgsql as $$
declare
    highest numeric;
begin
    execute format('select max("order") from data.table_%s where not trashed', table_id) into highest;
    return coalesce(ceil(highest), 0) + 1;
end
$$;

-- A table's live rows are the sum of its deltas. Writers only add deltas, so they never wait for each other here;
-- rows-service folds them together.
create table row_count (
    table_id bigint not null,
    delta bigint not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);
create index on row_count (table_id);

-- The triggers pass the table's id. They run as their owner, so whoever may write a table needs no more rights.
create function count_rows() returns trigger language plpgsql security definer set search_path = '' as $$
begin
    if tg_op = 'UPDATE' then
        insert into data.row_count values (tg_argv[0]::bigint, case when new.trashed then -1 else 1 end);
    elsif tg_op = 'TRUNCATE' then
        insert into data.row_count
        select table_id, -sum(delta) from data.row_count where table_id = tg_argv[0]::bigint group by table_id;
    else
        insert into data.row_count
        select tg_argv[0]::bigint, case when tg_op = 'INSERT' then count(*) else -count(*) end
        from affected where not trashed having count(*) > 0;
    end if;
    return null;
end
$$;
