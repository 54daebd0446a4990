package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Undoing it is skipped if a colleague has changed the part, or put something in it. */
abstract class CreatePartActionType implements ActionType<Parts.Copies> {

    private final Parts parts;
    private final PartKind kind;

    CreatePartActionType(Parts parts, PartKind kind) {
        this.parts = parts;
        this.kind = kind;
    }

    Uni<ObjectNode> perform(Caller caller, long viewId, ObjectNode body) {
        return parts.create(caller, kind, viewId, body, this);
    }

    @Override
    public String name() {
        return "create_" + kind.actionName();
    }

    @Override
    public Class<Parts.Copies> paramsType() {
        return Parts.Copies.class;
    }

    @Override
    public Uni<?> undo(Caller caller, Parts.Copies copies) {
        return parts.deleteExactly(caller, kind, copies, this);
    }

    @Override
    public Uni<?> redo(Caller caller, Parts.Copies copies) {
        return parts.restore(caller, copies);
    }

    @Singleton
    static final class OfFilter extends CreatePartActionType {
        OfFilter(Parts parts, FilterKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfFilterGroup extends CreatePartActionType {
        OfFilterGroup(Parts parts, FilterGroupKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfSort extends CreatePartActionType {
        OfSort(Parts parts, SortKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfGroupBy extends CreatePartActionType {
        OfGroupBy(Parts parts, GroupByKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfDecoration extends CreatePartActionType {
        OfDecoration(Parts parts, DecorationKind kind) {
            super(parts, kind);
        }
    }
}
