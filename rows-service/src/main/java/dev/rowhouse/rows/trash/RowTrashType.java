package dev.rowhouse.rows.trash;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class RowTrashType implements TrashType {
    private final RowTrash trash;

    private final RowPurge purge;

    RowTrashType(RowTrash trash, RowPurge purge) {
        this.purge = purge;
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

    @Override
    public Uni<Integer> condemn(TrashItem item, Scope scope) {
        return condemnAll(List.of(item), scope);
    }

    @Override
    public Uni<Boolean> purge(TrashItem item, Scope scope) {
        return purgeAll(List.of(item), scope);
    }

    @Override
    public Uni<Integer> condemnAll(List<TrashItem> items, Scope scope) {
        return purge.condemn(items, scope);
    }

    @Override
    public Uni<Boolean> purgeAll(List<TrashItem> items, Scope scope) {
        return purge.purge(items, scope);
    }
}
