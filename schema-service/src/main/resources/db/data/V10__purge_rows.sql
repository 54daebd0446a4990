-- Destroys rows that are in the trash, with every trace of them: their pairs in the join tables of present, trashed and
-- former links, and the cells that conversions set aside. rows-service calls it; it is here because the catalog knows
-- where those traces are. A row that plain SQL has brought back is spared.
create function purge_rows(of_table bigint, row_ids bigint[]) returns void language plpgsql as $$
declare
    trace record;
begin
    -- The table first, as a schema change does, so that no trace moves meanwhile.
    execute format('with gone as (delete from data.table_%s where id = any($1) and trashed returning id) '
        || 'select array(select id from gone)', of_table) into row_ids using row_ids;
    for trace in
        with link(join_table_id, reversed, near_table, far_table) as (
            select join_table_id, join_reversed, table_id, linked_table_id from catalog.field
            where join_table_id is not null and (table_id = of_table or linked_table_id = of_table)
            union
            select conversion.join_table_id, (before #>> '{link,join_table,reversed}')::boolean, field.table_id,
                (before #>> '{options,link_row_table_id}')::bigint
            from catalog.conversion join catalog.field on field.id = conversion.field_id
            where conversion.join_table_id is not null)
        select 'link_' || join_table_id as relation, case when reversed then 'target_id' else 'source_id' end as key
        from link where near_table = of_table
        union
        select 'link_' || join_table_id, case when reversed then 'source_id' else 'target_id' end
        from link where far_table = of_table
        union
        select 'lost_cells_' || conversion.id, 'row_id'
        from catalog.conversion join catalog.field on field.id = conversion.field_id where field.table_id = of_table
        order by 1, 2
    loop
        if to_regclass('data.' || trace.relation) is not null then
            execute format('delete from data.%I where %I = any($1)', trace.relation, trace.key) using row_ids;
        end if;
    end loop;
end $$;
