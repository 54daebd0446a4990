package dev.rowhouse.schema.field;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.AbstractJobType;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a field, and its cells if asked, in one transaction. */
@Singleton
final class DuplicateFieldJobType extends AbstractJobType<DuplicateFieldJobType.Params> {
    private final Catalog catalog;
    private final FieldAccess access;
    private final DuplicateFieldActionType duplication;
    private final FieldDescriber describer;

    DuplicateFieldJobType(
            Catalog catalog, FieldAccess access, DuplicateFieldActionType duplication, FieldDescriber describer) {
        super("duplicate_field", Params.class);
        this.catalog = catalog;
        this.access = access;
        this.duplication = duplication;
        this.describer = describer;
    }

    record Params(FieldId fieldId, boolean duplicateData) {}

    record Report(FieldJson originalField, @Nullable FieldJson duplicatedField) {}

    /** The job checks this again when it runs, which may be after a restart. */
    Uni<Catalog.Place> admit(Caller caller, FieldId id) {
        return catalog.field(caller, Operation.DUPLICATE_FIELD, id)
                .call(place -> catalog.table(
                        caller, Operation.CREATE_FIELD, place.scope().table()));
    }

    @Override
    public Uni<Void> run(Job job, Params params) {
        return admit(job.caller(), params.fieldId())
                .chain(place -> access.change(
                        place,
                        () -> StoredField.live(params.fieldId())
                                .chain(original -> duplication
                                        .perform(job.caller(), place.scope(), original, params.duplicateData())
                                        .chain(copy -> describer.describe(List.of(original, copy), place)))
                                .chain(both -> job.finish(new Report(both.get(0), both.get(1))))));
    }
}
