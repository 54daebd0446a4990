-- How many entries a trash lists, without a scan: the sum of its rows here.
create table entry_count (
    workspace_id bigint not null,
    application_id bigint not null,
    delta bigint not null
);

create index on entry_count (workspace_id);

-- Adds the change to the rows that no other transaction holds, so that writers never wait and the sum stays short.
create function count_entries() returns trigger language plpgsql as $$
begin
    with folded as (
        delete from trash.entry_count where ctid = any(array(
            select ctid from trash.entry_count where workspace_id = any(array(select distinct workspace_id from affected))
            for update skip locked))
        returning *
    )
    insert into trash.entry_count
    select workspace_id, application_id, sum(delta) from (
        select * from folded
        union all select workspace_id, application_id, tg_argv[0]::bigint from affected where purge_due is null) deltas
    group by 1, 2 having sum(delta) <> 0;
    return null;
end
$$;

create trigger count_inserted after insert on entry referencing new table as affected execute function count_entries('1');
create trigger count_deleted after delete on entry referencing old table as affected execute function count_entries('-1');
create trigger count_as_is after update on entry referencing new table as affected execute function count_entries('1');
create trigger count_as_was after update on entry referencing old table as affected execute function count_entries('-1');

insert into entry_count select workspace_id, application_id, count(*) from entry where purge_due is null group by 1, 2;
