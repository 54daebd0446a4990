package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.JobType;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.table.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Copies a field, and its cells if asked, in one transaction. */
@Singleton
final class DuplicateFieldJobType implements JobType<DuplicateFieldJobType.Params> {
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldLoader loader;
    private final FieldWriter writer;
    private final FieldDescriber describer;

    DuplicateFieldJobType(
            Catalog catalog, TableChanges changes, FieldLoader loader, FieldWriter writer, FieldDescriber describer) {
        this.catalog = catalog;
        this.changes = changes;
        this.loader = loader;
        this.writer = writer;
        this.describer = describer;
    }

    record Params(FieldId fieldId, boolean duplicateData) {}

    record Report(FieldJson originalField, @Nullable FieldJson duplicatedField) {}

    @Override
    public String name() {
        return "duplicate_field";
    }

    @Override
    public Class<Params> paramsType() {
        return Params.class;
    }

    /** The job checks this again when it runs, which may be after a restart. */
    Uni<Catalog.Place> admit(Caller caller, FieldId id) {
        return catalog.field(caller, Operation.READ_FIELD, id)
                .call(place -> catalog.table(
                        caller, Operation.CREATE_FIELD, place.scope().table()));
    }

    @Override
    public Uni<Void> run(Job job, Params params) {
        return admit(job.caller(), params.fieldId())
                .map(Catalog.Place::scope)
                .chain(scope -> changes.change(
                        scope,
                        table -> StoredField.live(params.fieldId())
                                .chain(original -> copy(job.caller(), scope, original, params.duplicateData())
                                        .chain(copy -> describer.describe(List.of(original, copy), scope)))
                                .chain(both -> job.finish(new Report(both.get(0), both.get(1))))));
    }

    private Uni<StoredField> copy(Caller caller, Scope scope, StoredField original, boolean withCells) {
        return loader.load(original, scope)
                .chain(field -> StoredField.liveIn(scope.table()).chain(others -> {
                    ObjectNode body = FieldWriter.requestFor(field, original.description)
                            .put("name", FieldNames.nextNumbered(original.name, others))
                            .put(Field.REQUIRED.key(), withCells && field.required());
                    return writer.create(caller, scope, body, Optional.of(field).filter(source -> withCells));
                }));
    }
}
