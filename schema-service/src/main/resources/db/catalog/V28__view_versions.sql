-- A view has a version of its own, which follows the clock as its table's does. Changing a view leaves the table's alone.
alter table view add column version bigint not null default (extract(epoch from clock_timestamp()) * 1e6)::bigint;

create or replace view view_tables as
select view.id, view.slug, view.table_id, view.type, view.is_public as public, view.type = 'form' as takes_rows,
       encode(sha256(convert_to(view.password_hash, 'UTF8')), 'hex') as password_stamp,
       user_table.version as table_version, application.id as database_id, application.workspace_id, view.version
from view
join user_table on user_table.id = view.table_id
join application on application.id = user_table.application_id
where view.state = 'LIVE' and user_table.state = 'LIVE' and application.state = 'LIVE';
