package dev.rowhouse.schema.kind;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.archive.ApplicationOutline;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonFile;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.storage.LockBatches;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One database on its way in: its place in the file, its new ids, and the draft that it is stored in.
 *
 * @param hold keeps the draft from being dropped during the open transaction
 * @param planned the table of each planned item, both by their ids in the file
 */
public record DatabaseImport(
        WorkspaceImportRun run,
        Scope scope,
        JsonFile file,
        ApplicationOutline outline,
        Database database,
        Supplier<Uni<?>> hold,
        IdMap ids,
        Map<IdKind, Map<Long, Long>> planned) {
    public static final Sql LONG_TIMEOUTS = Sql.of("set local statement_timeout = '2h'");

    /** A batch ends once the JSON of its fields and views, which is held in memory, has this size. */
    private static final int BATCH_BYTES = 1 << 20;

    public DatabaseImport(
            WorkspaceImportRun run,
            Scope scope,
            JsonFile file,
            ApplicationOutline outline,
            Database database,
            Supplier<Uni<?>> hold) {
        this(run, scope, file, outline, database, hold, new IdMap(), new HashMap<>());
    }

    public TableId idOf(TableOutline table) {
        return new TableId(ids.get(IdKind.TABLE, table.id()));
    }

    public Warnings warnings(TableOutline table) {
        return run.warnings().in(outline.name()).in(table.name());
    }

    public void plan(IdKind kind, long id, TableOutline table) {
        if (planned.computeIfAbsent(kind, absent -> new TreeMap<>()).put(id, table.id()) != null) {
            throw ExportFormat.invalid(
                    "The " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " id " + id
                            + " is used twice, the second time in the table " + ExportFormat.quote(table.name()) + ".");
        }
    }

    /** Whether the item is planned as part of this table. Both ids are the file's. */
    public boolean isPlanned(IdKind kind, long id, long table) {
        return tableOf(kind, id).equals(Optional.of(table));
    }

    public Optional<Long> tableOf(IdKind kind, long id) {
        return Optional.ofNullable(planned.getOrDefault(kind, Map.of()).get(id));
    }

    public Uni<Void> reservePlannedIds() {
        return Async.forEach(
                planned.entrySet(),
                kind -> reserve(kind.getKey(), kind.getValue().size())
                        .invoke(fresh -> kind.getValue()
                                .keySet()
                                .forEach(id -> ids.put(kind.getKey().name(), id, fresh.next()))));
    }

    public Uni<Iterator<Long>> reserve(IdKind kind, long count) {
        return database.one(
                Sql.of("select array(select ? from generate_series(1, ?::bigint))", kind.nextId(), count),
                row -> Arrays.asList(row.getArrayOfLongs(0)).iterator());
    }

    public List<List<TableOutline>> batches() {
        List<TableOutline> tables = outline.tables();
        List<List<TableOutline>> batches = new ArrayList<>();
        int start = 0;
        long bytes = 0;
        for (int next = 1; next <= tables.size(); next++) {
            bytes += tables.get(next - 1).structureBytes();
            if (bytes >= BATCH_BYTES || next - start == LockBatches.TABLES || next == tables.size()) {
                batches.add(tables.subList(start, next));
                start = next;
                bytes = 0;
            }
        }
        return batches;
    }

    public Uni<Void> transaction(Supplier<Uni<?>> work) {
        return database.transaction(() -> Async.done().call(hold).call(work));
    }

    /** Runs each item's DDL, as many to a transaction as Postgres has locks for. */
    public <T> Uni<Void> createStorage(List<T> items, Function<T, Sql> ddl) {
        return run.locks()
                .run(
                        items,
                        some -> transaction(() -> database.executeOnce(
                                Sql.join("; ", some.stream().map(ddl)))));
    }

    /** Stores rows of the catalog in one statement. Columns that they do not name take their defaults. */
    public Uni<Void> insert(String catalogTable, List<ObjectNode> rows) {
        if (rows.isEmpty()) {
            return Async.done();
        }
        Sql columns = Sql.list(rows.stream()
                .flatMap(ObjectNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .sorted()
                .map(Sql::of));
        Sql name = Sql.of("catalog." + catalogTable);
        return Async.onWorker(() -> Sql.of(
                        "insert into ? (?) overriding system value select ? from jsonb_populate_recordset(null::?, ?)",
                        name,
                        columns,
                        columns,
                        name,
                        Sql.json(rows)))
                .chain(insert -> transaction(() -> database.execute(insert)));
    }
}
