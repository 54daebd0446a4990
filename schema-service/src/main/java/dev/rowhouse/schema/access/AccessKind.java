package dev.rowhouse.schema.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.AccessCopy;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseExport;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.kind.WorkspaceExportRun;
import dev.rowhouse.schema.kind.WorkspaceImportRun;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/** Roles, teams and row rules, which permissions-service keeps. A copy is never more open than its original. */
@Singleton
@Priority(20)
record AccessKind(Database database, Permissions permissions, ServiceClient services) implements CatalogKind {
    private static final String KEY = "access";
    private static final int PAGE = 2_000;

    @Override
    public Uni<?> finishDatabaseCopy(DraftCopy draft) {
        return send(draft, List.of(new AccessCopy.Pair(draft.source().scope(), draft.scope())))
                .chain(() -> copyContents(draft, draft.scope()));
    }

    @Override
    public Uni<?> finishTableCopy(DraftCopy draft, Scope copy) {
        return copyContents(draft, copy);
    }

    @Override
    public Uni<?> exportDatabase(DatabaseExport exported) {
        WorkspaceExportRun export = exported.run();
        if (!export.admin()) {
            export.warnings()
                    .add("Other people's roles were left out, because only an admin's export has them."
                            + " After an import, the databases are closed to all but admins and you.");
        }
        return services.ask(
                        export.job().caller(),
                        Service.PERMISSIONS,
                        ExportedAccess.EXPORT_PATH,
                        exported.scope(),
                        JsonNode.class)
                .invoke(access -> exported.json().set(KEY, access));
    }

    @Override
    public List<String> databaseKeys() {
        return List.of(KEY);
    }

    /** It is granted last, so that a file which is refused leaves no team behind. */
    @Override
    public Uni<?> finishImport(DatabaseImport into) {
        WorkspaceImportRun run = into.run();
        Warnings warnings = run.warnings().in(into.outline().name());
        return Async.onWorker(() -> AccessReader.read(into, into.outline().read(into.file(), KEY)))
                .invoke(run::count)
                .map(access -> new ExportedAccess.Import(into.scope(), access))
                .invoke(request -> run.lastSteps().add(() -> grant(run.job().caller(), request, warnings)));
    }

    private Uni<?> send(DraftCopy draft, List<AccessCopy.Pair> pairs) {
        return permissions.copyAccess(
                draft.caller(), new AccessCopy(pairs, draft.source().forSnapshot()));
    }

    private Uni<Void> copyContents(DraftCopy draft, Scope destination) {
        return Async.forEach(List.of(IdKind.TABLE, IdKind.FIELD), kind -> {
            AtomicLong last = new AtomicLong();
            return Async.repeatUntil(() -> page(draft, kind, last.get(), destination)
                    .call(pairs -> send(draft, pairs))
                    .invoke(pairs -> pairs.forEach(pair ->
                            last.set(pair.original().idAt(pair.original().level()))))
                    .map(pairs -> pairs.size() < PAGE));
        });
    }

    /** A related field that a duplicated table has given another is in the same table as its original. */
    private Uni<List<AccessCopy.Pair>> page(DraftCopy draft, IdKind kind, long after, Scope destination) {
        Sql query = Sql.of(
                "select table_id, coalesce(?, table_id), original, copy from (select * from ? m where original > ? order by original limit ?) item order by original",
                draft.copyOf(IdKind.TABLE, "item.table_id"),
                draft.ids(kind),
                after,
                Sql.literal(PAGE));
        return database.list(query, row -> {
            Scope original = draft.source().scope().ofTable(new TableId(row.getLong(0)));
            Scope copy = destination.ofTable(new TableId(row.getLong(1)));
            return kind.equals(IdKind.TABLE)
                    ? new AccessCopy.Pair(original, copy)
                    : new AccessCopy.Pair(
                            original.ofField(new FieldId(row.getLong(2))), copy.ofField(new FieldId(row.getLong(3))));
        });
    }

    private Uni<?> grant(Caller caller, ExportedAccess.Import request, Warnings warnings) {
        if (request.access().size() == 0) {
            return Async.done();
        }
        return services.post(
                        caller, Service.PERMISSIONS, ExportedAccess.IMPORT_PATH, request, ExportedAccess.Outcome.class)
                .call(outcome -> report(outcome.warnings(), warnings, Warnings::add))
                .call(outcome -> report(outcome.carried(), warnings, Warnings::addCarried));
    }

    private Uni<?> report(List<ExportedAccess.Remark> remarks, Warnings warnings, BiConsumer<Warnings, String> add) {
        Sql named = Sql.of("""
                select array_remove(array[t.name, f.name], null), sentence
                from rows from (jsonb_to_recordset(?) as (table_id bigint, field_id bigint, sentence text))
                    with ordinality remark(table_id, field_id, sentence, place)
                left join catalog.user_table t on t.id = remark.table_id
                left join catalog.field f on f.id = remark.field_id
                order by place""", Sql.json(remarks));
        return database.list(named, row -> Map.entry(String.join(" / ", row.getArrayOfStrings(0)), row.getString(1)))
                .invoke(all -> all.forEach(one ->
                        add.accept(one.getKey().isEmpty() ? warnings : warnings.in(one.getKey()), one.getValue())));
    }
}
