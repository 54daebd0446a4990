package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.FieldEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Undo moves the field to the trash, unless others have worked on it since. */
@Singleton
final class CreateFieldActionType extends CreateItemActionType<FieldEvent.Subject> {
    private final FieldAccess access;
    private final FieldWriter writer;
    private final FieldDescriber describer;

    CreateFieldActionType(FieldAccess access, FieldWriter writer, FieldDescriber describer, FieldTrashType trash) {
        super("create_field", FieldEvent.Subject.class, field -> field.fieldId().value(), trash);
        this.access = access;
        this.writer = writer;
        this.describer = describer;
    }

    Uni<FieldJson> perform(Caller caller, TableId table, ObjectNode body) {
        return access.change(
                caller,
                Operation.CREATE_FIELD,
                table,
                place -> writer.create(caller, place.scope(), body, Optional.empty(), this)
                        .chain(field -> describer.describe(field, place)));
    }
}
