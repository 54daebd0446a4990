-- How long a workspace's audit log is, without a scan: the sum of its rows here.
create table audit_count (
    workspace_id bigint not null,
    delta bigint not null
);

create index on audit_count (workspace_id);

-- Adds the change to the rows that no other transaction holds, so that writers never wait and the sum stays short.
create function count_audit_entries() returns trigger language plpgsql as $$
begin
    with folded as (
        delete from actions.audit_count where ctid = any(array(
            select ctid from actions.audit_count where workspace_id = any(array(select distinct workspace_id from affected))
            for update skip locked))
        returning *
    )
    insert into actions.audit_count
    select workspace_id, sum(delta)
    from (select * from folded union all select workspace_id, tg_argv[0]::bigint from affected) deltas
    group by 1 having sum(delta) <> 0;
    return null;
end
$$;

create trigger count_inserted after insert on audit_entry referencing new table as affected
execute function count_audit_entries('1');
create trigger count_deleted after delete on audit_entry referencing old table as affected
execute function count_audit_entries('-1');

insert into audit_count select workspace_id, count(*) from audit_entry group by 1;
