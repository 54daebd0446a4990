package dev.rowhouse.rows.trash;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
class RowTrashType implements TrashType {
    private final RowTrash trash;

    RowTrashType(RowTrash trash) {
        this.trash = trash;
    }

    @Override
    public String name() {
        return Deletion.ROW;
    }

    @Override
    public boolean needsParentId() {
        return true;
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return trash.restore(caller, item);
    }
}
