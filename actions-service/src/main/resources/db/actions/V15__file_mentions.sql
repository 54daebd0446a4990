-- Published to schema-service, which keeps a file for as long as undo, a row's history or a webhook may need it.
create view file_mentions as
select params::text as text from action
union all select cells::text from row_change
union all select concat(details, rows) from webhook_delivery;
