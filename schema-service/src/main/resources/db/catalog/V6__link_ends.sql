-- Published to actions-service, which enters a changed link in the history of the rows at both its ends.
create view link_ends as
select field.id as field_id, related.id as related_field_id, related.table_id as related_table_id
from field join field related on related.id = field.related_field_id
where related.state = 'LIVE';
