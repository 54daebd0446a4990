-- What each computed field reads in each table, itself or through other computed fields.
create table field_source (
    field_id bigint not null references field on delete cascade,
    table_id bigint not null,
    field_ids bigint[] not null,
    -- Whether it reads when or by whom a row was last changed, which any edit alters.
    reads_stamps boolean not null,
    primary key (field_id, table_id)
);
create index on field_source (table_id);

-- Published to the gateway: the tables whose cells show something of other rows. A link shows its target's primary field.
create view table_dependencies as
select field.table_id, source.table_id as source_table_id, source.field_ids, source.reads_stamps
from field join field_source source on source.field_id = field.id
where field.state = 'LIVE'
union all
select link.table_id, source.table_id, source.field_ids, source.reads_stamps
from field link
join field shown on shown.table_id = link.linked_table_id and shown.is_primary
join field_source source on source.field_id = shown.id
where link.state = 'LIVE' and not link.suspended;
