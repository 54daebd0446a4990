package dev.rowhouse.rows.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.rows.load.JobProgress;
import dev.rowhouse.rows.write.BulkRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Imports into a new table. schema-service makes it out of sight, and once it is full shows it and finishes the job in
 * one transaction. It drops a table whose run has ended otherwise.
 */
@Singleton
record NewTableImporter(Database database, ServiceClient services, FieldTypes types, BulkRows bulk) {
    private static final String ROUTES = "/internal/imports/";

    Uni<Void> admit(Caller caller, long databaseId) {
        return services.get(caller, Service.SCHEMA, ROUTES + databaseId, Void.class);
    }

    /** The plan for a table that is never made. */
    Uni<ImportPlan> plan(ImportSource source) {
        return Async.onWorker(() -> {
            List<FieldDefinition> fields = new ArrayList<>();
            for (ObjectNode body : source.newFields(types)) {
                fields.add(new FieldDefinition(
                        new FieldId(fields.size() + 1L),
                        body.required("name").asText(),
                        body.required("type").asText(),
                        fields.isEmpty(),
                        false,
                        body,
                        null,
                        null));
            }
            return source.intoNew(new TableModel(
                    new TableDefinition(new TableId(0), 0, "", 0, 0, fields, List.of(), List.of(), List.of()), types));
        });
    }

    Uni<Void> create(Job job, JobProgress progress, long databaseId, String name, ImportSource source) {
        return Async.onWorker(() -> source.newFields(types))
                .chain(fields -> command(
                        job,
                        databaseId + "/draft",
                        Map.of("run", job.run(), "name", name, "fields", fields),
                        TableDefinition.class))
                .map(draft -> new TableModel(draft, types))
                .chain(draft -> Async.onWorker(() -> source.intoNew(draft))
                        .chain(plan -> fill(job, draft, new ImportRun(plan, draft, progress)))
                        .chain(report -> command(
                                job,
                                databaseId + "/publish",
                                Map.of("run", job.run(), "table_id", draft.id(), "report", report),
                                Void.class)));
    }

    private Uni<ImportReport.Summary> fill(Job job, TableModel draft, ImportRun batches) {
        return database.transaction(() -> batches.run(batch -> bulk.fill(
                draft,
                job.caller(),
                batches.report().toWrite(batch).stream()
                        .map(ImportedLine::cells)
                        .toList())));
    }

    private <T> Uni<T> command(Job job, String route, Object body, Class<T> reply) {
        return services.post(job.caller(), Service.SCHEMA, ROUTES + route, body, reply);
    }
}
