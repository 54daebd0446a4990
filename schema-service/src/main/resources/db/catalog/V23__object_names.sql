-- Published to actions-service, whose audit log says where each thing was done.
create view object_names as
select 'database' as kind, id, name from application
union all select 'table', id, name from user_table
union all select 'field', id, name from field
union all select 'view', id, name from view;
