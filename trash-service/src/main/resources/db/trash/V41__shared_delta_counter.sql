drop function count_entries cascade;

create trigger count_inserted after insert on entry referencing new table as affected
execute function platform.add_deltas('trash.entry_count', 'workspace_id, application_id', '1', 'purge_due is null');
create trigger count_deleted after delete on entry referencing old table as affected
execute function platform.add_deltas('trash.entry_count', 'workspace_id, application_id', '-1', 'purge_due is null');
create trigger count_as_is after update on entry referencing new table as affected
execute function platform.add_deltas('trash.entry_count', 'workspace_id, application_id', '1', 'purge_due is null');
create trigger count_as_was after update on entry referencing old table as affected
execute function platform.add_deltas('trash.entry_count', 'workspace_id, application_id', '-1', 'purge_due is null');
