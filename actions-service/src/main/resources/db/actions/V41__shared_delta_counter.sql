drop function count_audit_entries cascade;

create trigger count_inserted after insert on audit_entry referencing new table as affected
execute function platform.add_deltas('actions.audit_count', 'workspace_id', '1', 'true');
create trigger count_deleted after delete on audit_entry referencing old table as affected
execute function platform.add_deltas('actions.audit_count', 'workspace_id', '-1', 'true');
