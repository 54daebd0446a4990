-- Published to permissions-service: where each thing is, for roles, row rules and checks that name it by its id alone.
-- It is live unless it, or something above it, is in the trash. What is hidden or being purged is not here.
create view object_scopes as
with applications as not materialized (
    select id, workspace_id, state = 'LIVE' as live from application where state in ('LIVE', 'TRASHED')
), tables as not materialized (
    select t.id, a.workspace_id, a.id as database_id, a.live and t.state = 'LIVE' as live
    from user_table t join applications a on a.id = t.application_id
    where t.state in ('LIVE', 'TRASHED')
)
select 'application' as kind, id, workspace_id, id as database_id, 0::bigint as table_id, 0::bigint as field_id, live,
       null as type
from applications
union all
select 'table', id, workspace_id, database_id, id, 0, live, null from tables
union all
select 'field', f.id, t.workspace_id, t.database_id, t.id, f.id, t.live and f.state = 'LIVE' and not f.suspended, f.type
from field f join tables t on t.id = f.table_id
where f.state in ('LIVE', 'TRASHED')
union all
select 'view', v.id, t.workspace_id, t.database_id, t.id, 0, t.live and v.state = 'LIVE', v.type
from view v join tables t on t.id = v.table_id
where v.state in ('LIVE', 'TRASHED');
