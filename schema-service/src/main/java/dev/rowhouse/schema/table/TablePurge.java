package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.kind.CatalogKinds;
import dev.rowhouse.schema.kind.PurgeSet;
import dev.rowhouse.schema.storage.LockBatches;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/**
 * Destroys tables with all that belongs to them, and the links that lead to them. It looks at no state, so the tables
 * must be out of everyone's reach. Each batch is one transaction, which leaves the catalog and the data
 * in step wherever a crash falls.
 */
@Singleton
public record TablePurge(Database database, TableChanges changes, CatalogKinds kinds, PurgeLog log) {
    /** A wait that passes one second makes autovacuum give way. */
    private static final Sql LIMITS = Sql.of("set local lock_timeout = '5s'; set local statement_timeout = '5min'");

    /** For tables of the scope's database. Those that are gone already are passed over. No transaction may be open. */
    public Uni<Void> purge(Scope scope, List<Long> tableIds) {
        return LockBatches.fitting(database)
                .chain(batches -> batches.run(tableIds, batch -> database.transaction(() -> purgeBatch(scope, batch))));
    }

    private Uni<Void> purgeBatch(Scope scope, List<Long> tableIds) {
        Sql tables = Sql.ids(tableIds);
        return changes.lockDatabase(scope)
                .chain(() -> changes.requireNotBeingCopied(scope))
                .chain(() -> database.executeOnce(LIMITS))
                .chain(() -> database.list(
                        Sql.of("select id from catalog.user_table where id = any(?)", tables), row -> row.getLong(0)))
                .chain(found -> linksTo(scope, tables).chain(links -> destroy(scope, found, links)));
    }

    /** The links go with the tables. What rested on them in other tables follows, once those can be read without them. */
    private Uni<Void> destroy(Scope scope, List<Long> tables, List<Scope> links) {
        List<Purged> entries = Stream.concat(
                        links.stream().map(link -> Purged.of(new TrashItem("field", link.fieldId(), null), link)),
                        tables.stream()
                                .map(TableId::new)
                                .map(table -> Purged.of(TableTrashType.item(table), scope.ofTable(table))))
                .toList();
        return kinds.purge(new PurgeSet(List.of(), tables, List.of()))
                .chain(() -> links.isEmpty() ? Async.done() : kinds.purge(new PurgeSet(List.of(), List.of(), links)))
                .chain(() -> log.append(entries));
    }

    /** Those that other tables lose, in any state, unless their whole database is going. */
    private Uni<List<Scope>> linksTo(Scope scope, Sql tables) {
        Sql query = Sql.of("""
                select f.table_id, f.id from catalog.field f
                join catalog.user_table t on t.id = f.table_id join catalog.application a on a.id = t.application_id
                where f.linked_table_id = any(?) and f.table_id <> all(?) and a.state <> 'PURGING'""", tables, tables);
        return database.list(
                query, row -> new Scope(scope.workspaceId(), scope.databaseId(), row.getLong(0), row.getLong(1)));
    }
}
