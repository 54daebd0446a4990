-- Published to trash-service and the owners: each table and field, with whatever else takes it along when it goes.
create view parts as
select a.workspace_id, a.id as database_id, t.id as table_id, 0::bigint as field_id, null::bigint as linked_table_id,
       null::bigint as related_field_id, null::bigint as join_table_id, t.state = 'LIVE' as live
from application a join user_table t on t.application_id = a.id
where a.state in ('LIVE', 'TRASHED') and t.state in ('LIVE', 'TRASHED')
union all
select a.workspace_id, a.id, t.id, f.id, f.linked_table_id, f.related_field_id, f.join_table_id,
       t.state = 'LIVE' and f.state = 'LIVE' and not f.suspended
from application a join user_table t on t.application_id = a.id join field f on f.table_id = t.id
where a.state in ('LIVE', 'TRASHED') and t.state in ('LIVE', 'TRASHED') and f.state in ('LIVE', 'TRASHED');

create view snapshot_owners as
select a.id, a.belongs_to as database_id from snapshot join application a using (id) where a.state = 'HIDDEN';
