package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Undoing it sets back only the settings that it changed. */
abstract class UpdatePartActionType implements ActionType<Parts.Change> {

    private final Parts parts;
    private final PartKind kind;

    UpdatePartActionType(Parts parts, PartKind kind) {
        this.parts = parts;
        this.kind = kind;
    }

    Uni<ObjectNode> perform(Caller caller, long id, ObjectNode body) {
        return parts.update(caller, kind, id, body, this);
    }

    @Override
    public String name() {
        return "update_" + kind.actionName();
    }

    @Override
    public Class<Parts.Change> paramsType() {
        return Parts.Change.class;
    }

    @Override
    public Uni<?> undo(Caller caller, Parts.Change change) {
        return redo(caller, new Parts.Change(change.id(), change.edit().reversed(), change.dormant()));
    }

    @Override
    public Uni<?> redo(Caller caller, Parts.Change change) {
        return parts.replay(caller, kind, change, this);
    }

    @Singleton
    static final class OfFilter extends UpdatePartActionType {
        OfFilter(Parts parts, FilterKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfFilterGroup extends UpdatePartActionType {
        OfFilterGroup(Parts parts, FilterGroupKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfSort extends UpdatePartActionType {
        OfSort(Parts parts, SortKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfGroupBy extends UpdatePartActionType {
        OfGroupBy(Parts parts, GroupByKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfDecoration extends UpdatePartActionType {
        OfDecoration(Parts parts, DecorationKind kind) {
            super(parts, kind);
        }
    }
}
