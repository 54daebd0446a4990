package dev.rowhouse.schema.field;

import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class FieldTrashType implements TrashType {
    private static final String NAME = "field";

    private final Fields fields;

    FieldTrashType(Fields fields) {
        this.fields = fields;
    }

    static TrashItem item(FieldId id) {
        return new TrashItem(NAME, id.value(), null);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return fields.restore(caller, item);
    }
}
