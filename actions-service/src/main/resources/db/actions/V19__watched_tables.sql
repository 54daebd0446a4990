-- Published for rows-service. A large import leaves out its rows' events unless a webhook waits for them.
create view watched_tables as
select distinct table_id from webhook where active;
