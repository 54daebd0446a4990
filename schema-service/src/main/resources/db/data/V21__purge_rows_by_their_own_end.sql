-- Destroys rows that are in the trash, with every trace of them: their pairs in the join tables of present and trashed
-- links, and the cells and pairs that edits of fields set aside. rows-service calls it; it is here because the catalog
-- knows where those traces are. A row that plain SQL has brought back is spared.
create or replace function purge_rows(of_table bigint, row_ids bigint[]) returns void language plpgsql as $$
declare
    trace record;
begin
    -- The table first, as a schema change does, so that no trace moves meanwhile.
    execute format('with gone as (delete from data.table_%s where id = any($1) and trashed returning id) '
        || 'select array(select id from gone)', of_table) into row_ids using row_ids;
    for trace in
        with pairs(relation, reversed, near_table, far_table) as (
            select 'link_' || join_table_id, join_reversed, table_id, linked_table_id from catalog.field
            where join_table_id is not null and (table_id = of_table or linked_table_id = of_table)
            union
            select 'lost_cells_' || conversion.id, (before #>> '{join_table,reversed}')::boolean, field.table_id,
                (before #>> '{options,link_row_table_id}')::bigint
            from catalog.conversion join catalog.field on field.id = conversion.field_id
            where conversion.join_table_id is not null)
        select relation, case when reversed then 'target_id' else 'source_id' end as key
        from pairs where near_table = of_table
        union
        select relation, case when reversed then 'source_id' else 'target_id' end
        from pairs where far_table = of_table
        union
        select 'lost_cells_' || conversion.id, 'row_id'
        from catalog.conversion join catalog.field on field.id = conversion.field_id where field.table_id = of_table
        order by 1, 2
    loop
        -- An edit sets aside cells, or the pairs of a link that it limits to one row, or nothing.
        if exists (select from pg_attribute where attrelid = to_regclass('data.' || trace.relation) and attname = trace.key) then
            execute format('delete from data.%I where %I = any($1)', trace.relation, trace.key) using row_ids;
        end if;
    end loop;
end $$;
