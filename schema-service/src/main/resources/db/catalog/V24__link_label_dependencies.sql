-- A link also shows a stored primary field. No new row changes that label, as it may change a computed cell.
create or replace view table_dependencies as
select field.table_id, source.table_id as source_table_id, source.field_ids, source.reads_stamps, false as labels_only
from field join field_source source on source.field_id = field.id
where field.state = 'LIVE'
union all
select link.table_id, source.table_id, source.field_ids, source.reads_stamps, false
from field link
join field shown on shown.table_id = link.linked_table_id and shown.is_primary
join field_source source on source.field_id = shown.id
where link.state = 'LIVE' and not link.suspended
union all
select link.table_id, shown.table_id, array[shown.id], shown.type in ('last_modified', 'last_modified_by'), true
from field link
join field shown on shown.table_id = link.linked_table_id and shown.is_primary
where link.state = 'LIVE' and not link.suspended;
