package dev.rowhouse.schema.view.part;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** A part has no place in the trash: the params hold it, and it returns with its id. */
abstract class DeletePartActionType implements ActionType<Parts.Copies> {

    private final Parts parts;
    private final PartKind kind;

    DeletePartActionType(Parts parts, PartKind kind) {
        this.parts = parts;
        this.kind = kind;
    }

    Uni<Void> perform(Caller caller, long id) {
        return parts.delete(caller, kind, id, this);
    }

    @Override
    public String name() {
        return "delete_" + kind.actionName();
    }

    @Override
    public Class<Parts.Copies> paramsType() {
        return Parts.Copies.class;
    }

    @Override
    public Uni<?> undo(Caller caller, Parts.Copies copies) {
        return parts.restore(caller, copies);
    }

    @Override
    public Uni<?> redo(Caller caller, Parts.Copies copies) {
        return parts.deleteExactly(caller, kind, copies, this);
    }

    @Singleton
    static final class OfFilter extends DeletePartActionType {
        OfFilter(Parts parts, FilterKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfFilterGroup extends DeletePartActionType {
        OfFilterGroup(Parts parts, FilterGroupKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfSort extends DeletePartActionType {
        OfSort(Parts parts, SortKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfGroupBy extends DeletePartActionType {
        OfGroupBy(Parts parts, GroupByKind kind) {
            super(parts, kind);
        }
    }

    @Singleton
    static final class OfDecoration extends DeletePartActionType {
        OfDecoration(Parts parts, DecorationKind kind) {
            super(parts, kind);
        }
    }
}
