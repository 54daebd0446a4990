package dev.rowhouse.schema.copy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.AbstractJobType;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.job.RequestableJob;
import dev.rowhouse.schema.table.Tables;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;

@Singleton
final class DuplicateTableJobType extends AbstractJobType<DuplicateTableJobType.Params> implements RequestableJob {
    private final Catalog catalog;
    private final Jobs jobs;
    private final Tables tables;
    private final TableCopies copies;

    DuplicateTableJobType(Catalog catalog, Jobs jobs, Tables tables, TableCopies copies) {
        super("duplicate_table", Params.class);
        this.catalog = catalog;
        this.jobs = jobs;
        this.tables = tables;
        this.copies = copies;
    }

    record Params(TableId tableId) {}

    @Override
    public Uni<JobJson> request(Caller caller, ObjectNode body) {
        return submit(caller, new TableId(RequestableJob.required(body, "table_id", JsonValues::id)));
    }

    Uni<JobJson> submit(Caller caller, TableId id) {
        return admit(caller, id)
                .chain(tables::describe)
                .chain(original -> jobs.submit(caller, this, new Params(id), Map.of("original_table", original)));
    }

    @Override
    public Uni<Void> run(Job job, Params params) {
        return admit(job.caller(), params.tableId())
                .chain(place -> copies.copy(job, place.scope(), copy -> finish(job, copy)));
    }

    private Uni<Catalog.Place> admit(Caller caller, TableId id) {
        return catalog.table(caller, Operation.DUPLICATE_TABLE, id)
                .call(place -> catalog.application(
                        caller, Operation.CREATE_TABLE, place.scope().databaseId()));
    }

    /** Asks again, since the copy may have taken long and now has roles of its own. */
    private Uni<Void> finish(Job job, Scope copy) {
        return catalog.admit(job.caller(), Operation.DUPLICATE_TABLE, copy)
                .chain(tables::describe)
                .chain(table -> job.finish(Map.of("duplicated_table", table)));
    }
}
