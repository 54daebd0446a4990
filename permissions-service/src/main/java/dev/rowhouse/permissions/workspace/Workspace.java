package dev.rowhouse.permissions.workspace;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.user.EntityWithId;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.function.Supplier;

@Entity
@Table(schema = "permissions", name = "workspace")
public class Workspace extends EntityWithId {
    public String name;

    @Enumerated(EnumType.STRING)
    public TrashState state = TrashState.LIVE;

    public static Uni<Workspace> lock(long id, TrashState expected, Supplier<RowhouseException> otherwise) {
        return Workspace.<Workspace>findById(id, LockModeType.PESSIMISTIC_WRITE)
                .map(found -> Optional.ofNullable(found)
                        .filter(workspace -> workspace.state == expected)
                        .orElseThrow(otherwise));
    }

    Event event(WorkspaceEvent.Type type) {
        return Event.of(type, id, new WorkspaceEvent(name));
    }

    Action action(ActionType<?> type) {
        return Action.inRoot(type, Scope.workspace(id)).about(name);
    }
}
