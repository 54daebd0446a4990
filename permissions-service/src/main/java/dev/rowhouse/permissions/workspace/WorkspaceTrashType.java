package dev.rowhouse.permissions.workspace;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class WorkspaceTrashType implements TrashType {
    private static final String NAME = "workspace";

    private final Workspaces workspaces;

    WorkspaceTrashType(Workspaces workspaces) {
        this.workspaces = workspaces;
    }

    static TrashItem item(long id) {
        return new TrashItem(NAME, id, null);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return workspaces.restore(caller, item.id());
    }
}
