package dev.rowhouse.schema.transfer;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.schema.kind.Warnings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Has a finished draft given its roles, teams and row rules. It must not be shown before. */
@Singleton
final class AccessImporter {
    private final Database database;
    private final ServiceClient services;

    AccessImporter(Database database, ServiceClient services) {
        this.database = database;
        this.services = services;
    }

    Uni<Void> restrict(Caller caller, Built built, Warnings warnings) {
        if (built.access().size() == 0) {
            return Async.done();
        }
        var request = new ExportedAccess.Import(built.draft(), built.access());
        return services.post(
                        caller, Service.PERMISSIONS, ExportedAccess.IMPORT_PATH, request, ExportedAccess.Outcome.class)
                .call(outcome -> report(outcome.warnings(), warnings.in(built.name()), Warnings::add))
                .call(outcome -> report(outcome.carried(), warnings.in(built.name()), Warnings::addCarried))
                .replaceWithVoid();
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
