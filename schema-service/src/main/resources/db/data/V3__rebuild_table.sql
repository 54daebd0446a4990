-- A dropped column keeps its slot, one of a table's 1,600, until the table is made anew. This does that, and keeps
-- the rows, their ids, and the table's indexes, constraints, triggers, sequences and grants.
create function rebuild_table(table_id bigint) returns void language plpgsql set search_path = '' as $$
declare
    old_name text := 'data.table_' || table_id;
    old_table regclass := old_name;
    last_id bigint := pg_sequence_last_value(pg_get_serial_sequence(old_name, 'id'));
    columns text;
    afterwards text[];
    step text;
begin
    afterwards := array(
        select format('alter table %s add constraint %I %s', old_name, conname, pg_get_constraintdef(oid))
        from pg_constraint where conrelid = old_table and contype in ('p', 'u', 'x', 'f')
        union all
        select pg_get_indexdef(indexrelid) from pg_index
        where indrelid = old_table and indexrelid not in (select conindid from pg_constraint where conrelid = old_table)
        union all
        select pg_get_triggerdef(oid) from pg_trigger where tgrelid = old_table and not tgisinternal
        union all
        select format('grant %s on %s to %s', privilege_type, old_name,
            case grantee when 0 then 'public' else grantee::regrole::text end)
        from pg_class, aclexplode(relacl) where oid = old_table);
    select string_agg(quote_ident(attname), ', ') into columns from pg_attribute
    where attrelid = old_table and attnum > 0 and not attisdropped and attgenerated = '';

    execute format('alter table %s rename to table_%s_old', old_name, table_id);
    execute format('create table %s (like %s including all excluding indexes) with (fillfactor = 90)', old_name, old_table);
    execute format('insert into %s (%s) select %s from %s', old_name, columns, columns, old_table);
    perform setval(pg_get_serial_sequence(old_name, 'id'), last_id);
    for step in
        select format('alter sequence %s owned by %s.%I', objid::regclass, old_name, attname)
        from pg_depend join pg_class on pg_class.oid = objid and relkind = 'S'
        join pg_attribute on attrelid = refobjid and attnum = refobjsubid
        where refobjid = old_table and classid = 'pg_class'::regclass and deptype = 'a'
    loop
        execute step;
    end loop;
    execute format('drop table %s', old_table);
    foreach step in array afterwards loop
        execute step;
    end loop;
    execute format('analyze %s', old_name);
end
$$;
