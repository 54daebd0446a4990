package dev.rowhouse.trash.entry;

import static dev.rowhouse.platform.trash.PurgeRequest.Condemned.Type.TRASH_CONDEMNED;
import static dev.rowhouse.platform.trash.Purged.Type.PURGED;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.counter.DeltaCounter;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventConsumer;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.trash.purge.PermanentDeletion;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** Keeps the entries in step with the owners, who are the authority on what is in the trash. */
@Singleton
record EntryConsumer(Database database) implements EventConsumer {
    /** The entries that have not been condemned. */
    @Produces
    static final DeltaCounter COUNTER = new DeltaCounter("trash.entry_count", "workspace_id, application_id");

    @Override
    public String name() {
        return "trash";
    }

    @Override
    public Uni<Void> apply(Sql events) {
        Sql relevant = Sql.of(
                "select from (?) event where trash is not null or type in (?, ?) limit 1",
                events,
                TRASH_CONDEMNED.key(),
                PURGED.key());
        List<Sql> statements = List.of(removeOld(events), addNew(events), markCondemned(events), removePurged(events));
        return database.execute(relevant)
                .chain(found -> found == 0
                        ? Async.done()
                        : database.lock(PermanentDeletion.ENTRIES_LOCK)
                                .chain(() -> Async.forEach(statements, database::execute)));
    }

    /** Only an item's last change in the batch matters: its old entry goes, and it gets a new one if it is trashed. */
    private static Sql lastChanges(Sql events) {
        return Sql.of("""
                select distinct on (1, 2, 3)
                    trash #>> '{item, type}' as item_type,
                    (trash #>> '{item, id}')::bigint as item_id,
                    coalesce((trash #>> '{item, parent_id}')::bigint, 0) as parent_item_id,
                    nullif(trash -> 'listing', 'null') as listing, id, user_id, occurred_on
                from (?) event where trash is not null order by 1, 2, 3, id desc""", events);
    }

    private static Sql removeOld(Sql events) {
        return Sql.of("""
                delete from trash.entry using (?) change
                where (entry.item_type, entry.item_id, entry.parent_item_id)
                    = (change.item_type, change.item_id, change.parent_item_id)""", lastChanges(events));
    }

    private static Sql addNew(Sql events) {
        return Sql.of("""
                insert into trash.entry (id, item_type, item_id, parent_item_id, workspace_id, application_id, table_id,
                    owner, user_id, trashed_on, name, parent_name, names)
                select id, item_type, item_id, parent_item_id, scope.*, owner, user_id, occurred_on, name, parent_name, names
                from (?) change,
                    jsonb_to_record(listing) as listed(owner text, name text, parent_name text, names text[]),
                    jsonb_to_record(listing -> 'scope') as scope(workspace_id bigint, database_id bigint, table_id bigint)
                where listing is not null""", lastChanges(events));
    }

    /** What is in the trash beneath a condemned item goes with it. */
    private static Sql markCondemned(Sql events) {
        return Sql.of("""
                with condemned as materialized (
                    select id, item_type, item_id from trash.entry where id = any(array(
                        select json_array_elements_text(details -> 'entry_ids')::bigint from (?) event where type = ?)))
                update trash.entry set purge_due = now() where id = any(array(
                    select id from condemned
                    union select e.id from condemned c join trash.entry e on e.workspace_id = c.item_id
                        where c.item_type = 'workspace' and e.purge_due is null
                    union select e.id from condemned c join trash.entry e on e.application_id = c.item_id
                        where c.item_type = 'application' and e.purge_due is null
                    union select e.id from condemned c join trash.entry e on e.table_id = c.item_id
                        where c.item_type = 'table' and e.purge_due is null))""", events, TRASH_CONDEMNED.key());
    }

    /** A purge can take other entries' items along, such as a link that led to a purged table. */
    private static Sql removePurged(Sql events) {
        return Sql.of("""
                delete from trash.entry using (?) purged
                where (item_type, item_id, parent_item_id) = (purged.type, purged.id, purged.parent_id)""", Purged.among(events));
    }
}
