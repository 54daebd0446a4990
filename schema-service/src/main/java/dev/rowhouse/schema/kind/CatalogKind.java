package dev.rowhouse.schema.kind;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * One kind of thing that a database holds, such as fields, views or webhooks, and how it is copied, exported, imported
 * and purged. An implementation is a {@code @Singleton} in its feature's package. Its {@code @Priority} is below those
 * of the kinds that it rests on, so it is built after them and purged before them.
 */
public interface CatalogKind {
    /** The tables of the schema {@code catalog} that it answers for. */
    default List<String> catalogTables() {
        return List.of();
    }

    // Copying: duplicates and snapshots

    /** Statements that give its items new ids and copy their rows of the catalog, for any number of tables at once. */
    default List<Sql> startCopy(DraftCopy draft) {
        return List.of();
    }

    /** Completes a batch of tables, in a transaction that sees the source as of the copy's one moment. */
    default Uni<?> copyTables(DraftCopy draft, IdMap ids, List<TableCopy> tables) {
        return Async.done();
    }

    /** Once all tables are complete, and before anybody sees them. No transaction is open. */
    default Uni<?> finishDatabaseCopy(DraftCopy draft) {
        return Async.done();
    }

    /** For a single table, in the transaction in which it joins its original's database. */
    default Uni<?> finishTableCopy(DraftCopy draft, Scope copy) {
        return Async.done();
    }

    // Exporting

    /** Adds its keys to a database's JSON. No transaction is open. */
    default Uni<?> exportDatabase(DatabaseExport database) {
        return Async.done();
    }

    /** Adds its keys to a table's JSON, in a transaction that sees the export's one moment. */
    default Uni<?> exportTable(TableExport table) {
        return Async.done();
    }

    /** Writes a list that may be too long to hold, behind those keys. No transaction is open. */
    default Uni<?> exportRows(TableExport table) {
        return Async.done();
    }

    // Importing, with no transaction open

    /** The keys that it reads from a database's JSON. */
    default List<String> databaseKeys() {
        return List.of();
    }

    /** The keys of the lists that it reads from a table's JSON. */
    default List<String> tableKeys() {
        return List.of();
    }

    /** Announces the items that others may name, so that all have their new ids before any is stored. */
    default void planImport(DatabaseImport into) {}

    /** Stores what must be there for all tables before any is completed. */
    default Uni<?> startImport(DatabaseImport into) {
        return Async.done();
    }

    default Uni<?> importTables(DatabaseImport into, List<TableImport> tables) {
        return Async.done();
    }

    default Uni<?> finishImport(DatabaseImport into) {
        return Async.done();
    }

    // Purging

    /** Deletes what belongs to these, in the open transaction, unless a foreign key or the purge log sees to that. */
    default Uni<?> purge(PurgeSet purged) {
        return Async.done();
    }
}
