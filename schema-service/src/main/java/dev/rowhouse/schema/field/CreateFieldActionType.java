package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.FieldEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Undo moves the field to the trash, unless others have worked on it since. */
@Singleton
final class CreateFieldActionType implements ActionType<FieldEvent.Subject> {
    private final FieldAccess access;
    private final FieldWriter writer;
    private final FieldDescriber describer;
    private final FieldTrashType trash;

    CreateFieldActionType(FieldAccess access, FieldWriter writer, FieldDescriber describer, FieldTrashType trash) {
        this.access = access;
        this.writer = writer;
        this.describer = describer;
        this.trash = trash;
    }

    @Override
    public String name() {
        return "create_field";
    }

    @Override
    public Class<FieldEvent.Subject> paramsType() {
        return FieldEvent.Subject.class;
    }

    Uni<FieldJson> perform(Caller caller, TableId table, ObjectNode body) {
        return access.change(
                caller,
                Operation.CREATE_FIELD,
                table,
                place -> writer.create(caller, place.scope(), body, Optional.empty(), this)
                        .chain(field -> describer.describe(field, place)));
    }

    @Override
    public Uni<?> undo(Caller caller, FieldEvent.Subject created) {
        return trash.trash(caller, created.fieldId(), this);
    }

    @Override
    public Uni<?> redo(Caller caller, FieldEvent.Subject created) {
        return trash.restore(caller, created.fieldId());
    }
}
