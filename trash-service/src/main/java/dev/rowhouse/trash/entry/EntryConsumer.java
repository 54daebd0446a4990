package dev.rowhouse.trash.entry;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventConsumer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Keeps the entries in step with the owners, who are the authority on what is in the trash. */
@Singleton
final class EntryConsumer implements EventConsumer {
    private final Database database;

    EntryConsumer(Database database) {
        this.database = database;
    }

    @Override
    public String name() {
        return "trash";
    }

    /** Only an item's last change in the batch matters: its old entry goes, and it gets a new one if it is trashed. */
    @Override
    public Uni<Void> apply(Sql events) {
        Sql changes = Sql.of("""
                select distinct on (1, 2, 3)
                    trash #>> '{item, type}' as item_type,
                    (trash #>> '{item, id}')::bigint as item_id,
                    coalesce((trash #>> '{item, parent_id}')::bigint, 0) as parent_item_id,
                    nullif(trash -> 'listing', 'null') as listing, id, user_id, occurred_on
                from (?) event where trash is not null order by 1, 2, 3, id desc""", events);
        Sql remove = Sql.of("""
                delete from trash.entry using (?) change
                where (entry.item_type, entry.item_id, entry.parent_item_id)
                    = (change.item_type, change.item_id, change.parent_item_id)""", changes);
        Sql add = Sql.of("""
                insert into trash.entry (id, item_type, item_id, parent_item_id, workspace_id, application_id, table_id,
                    owner, user_id, trashed_on, name, parent_name, names)
                select id, item_type, item_id, parent_item_id, scope.*, owner, user_id, occurred_on, name, parent_name, names
                from (?) change,
                    jsonb_to_record(listing) as listed(owner text, name text, parent_name text, names text[]),
                    jsonb_to_record(listing -> 'scope') as scope(workspace_id bigint, database_id bigint, table_id bigint)
                where listing is not null""", changes);
        return database.execute(remove).chain(() -> database.execute(add)).replaceWithVoid();
    }
}
