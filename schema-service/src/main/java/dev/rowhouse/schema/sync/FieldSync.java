package dev.rowhouse.schema.sync;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldPlan;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.computed.ComputedPlanner;
import dev.rowhouse.schema.field.FieldEditor;
import dev.rowhouse.schema.field.FieldPlanner;
import dev.rowhouse.schema.field.FieldTrash;
import dev.rowhouse.schema.field.FieldWriter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Carries a {@link SyncPlan} out, and takes it back. Runs under the table's lock. */
@Singleton
record FieldSync(
        FieldPlanner planner,
        FieldLoader loader,
        FieldWriter writer,
        FieldEditor editor,
        FieldTrash trash,
        Relabelling relabelling,
        ComputedPlanner computed) {
    /** All that a sync did, in the order in which it did it. */
    record Done(
            TableId tableId,
            List<FieldId> trashed,
            List<Label.Change> relabelled,
            List<FieldEditor.Edited> edited,
            List<FieldId> created) {
        Stream<FieldId> fields() {
            return Stream.of(
                            trashed.stream(),
                            relabelled.stream().map(Label.Change::fieldId),
                            edited.stream().map(FieldEditor.Edited::fieldId),
                            created.stream())
                    .flatMap(ids -> ids);
        }
    }

    Uni<Done> apply(Caller caller, Scope scope, SyncPlan plan) {
        List<FieldId> missing =
                plan.missing().stream().map(StoredField::fieldId).toList();
        List<Label.Change> relabelled = plan.relabelled();
        return trash.trash(caller, scope, missing, null)
                .chain(() -> relabelling.apply(caller, scope, relabelled))
                .chain(() -> Async.mapEach(plan.reshaped(), field -> edit(caller, scope, field)))
                .chain(edited -> planNew(caller, scope, plan)
                        .chain(plans -> writer.createAll(caller, scope, plans))
                        .map(created -> new Done(
                                scope.table(),
                                missing,
                                relabelled,
                                edited,
                                created.stream().map(StoredField::fieldId).toList())));
    }

    /** Finds what is wrong with any definition, and changes nothing. */
    Uni<Void> check(Caller caller, Scope scope, SyncPlan plan) {
        return planNew(caller, scope, plan)
                .chain(() -> Async.forEach(
                        plan.reshaped(),
                        field -> namingEntry(
                                field,
                                () -> loader.load(field.present(), scope)
                                        .chain(before -> planner.plan(
                                                caller, scope, field.present(), Optional.of(before), field.body())))));
    }

    Uni<Void> undo(Caller caller, Scope scope, Done done) {
        return trash.trash(caller, scope, done.created(), null)
                .chain(() -> reverse(caller, scope, done.edited()))
                .chain(() -> relabelling.apply(
                        caller,
                        scope,
                        done.relabelled().stream().map(Label.Change::reversed).toList()))
                .chain(() -> trash.restore(caller, scope, done.trashed()));
    }

    Uni<Void> redo(Caller caller, Scope scope, Done done) {
        return trash.trash(caller, scope, done.trashed(), null)
                .chain(() -> relabelling.apply(caller, scope, done.relabelled()))
                .chain(() -> reverse(caller, scope, done.edited()))
                .chain(() -> trash.restore(caller, scope, done.created()));
    }

    private Uni<List<FieldPlan>> planNew(Caller caller, Scope scope, SyncPlan plan) {
        return Async.mapEach(
                        plan.created(),
                        field -> namingEntry(
                                field, () -> planner.planAmongOthers(caller, scope, field.present(), field.body())))
                .call(plans -> computed.requireSound(caller, scope, plans));
    }

    private Uni<FieldEditor.Edited> edit(Caller caller, Scope scope, ListedField field) {
        FieldId id = field.present().fieldId();
        return namingEntry(
                field,
                () -> loadInClearedSession(id)
                        .chain(stored -> editor.edit(new FieldChange(caller, scope, stored, field.body()), null)));
    }

    private Uni<Void> reverse(Caller caller, Scope scope, List<FieldEditor.Edited> edits) {
        return Async.forEach(
                edits,
                edit -> loadInClearedSession(edit.fieldId())
                        .chain(stored -> editor.reverse(caller, scope, stored, edit.undoRecordId())));
    }

    /** Hibernate looks over all that it has loaded before each query, which for a thousand edits would be quadratic. */
    private static Uni<StoredField> loadInClearedSession(FieldId id) {
        return StoredField.writeAndForget().chain(() -> StoredField.live(id));
    }

    private static <T> Uni<T> namingEntry(ListedField field, Supplier<Uni<T>> step) {
        return Async.done().chain(step::get).onFailure().transform(field::locate);
    }
}
