package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.schema.catalog.UserTable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Undo puts the table in the trash, so that redo brings back the same one, with all that is in it. */
@Singleton
public final class CreateTableActionType implements ActionType<TableRef> {
    private final TableCreation creation;
    private final TableTrashType trash;

    CreateTableActionType(TableCreation creation, TableTrashType trash) {
        this.creation = creation;
        this.trash = trash;
    }

    @Override
    public String name() {
        return "create_table";
    }

    @Override
    public Class<TableRef> paramsType() {
        return TableRef.class;
    }

    Uni<UserTable> perform(Caller caller, long applicationId, String name, Supplier<InitialContent> content) {
        return creation.withContent(caller, draft(applicationId, name), content);
    }

    Uni<UserTable> perform(Caller caller, long applicationId, String name, TableId base) {
        return creation.like(caller, draft(applicationId, name), base);
    }

    @Override
    public Uni<?> undo(Caller caller, TableRef created) {
        return trash.trash(caller, created.tableId());
    }

    @Override
    public Uni<?> redo(Caller caller, TableRef created) {
        return trash.restore(caller, TableTrashType.item(created.tableId()));
    }

    private TableCreation.Draft draft(long applicationId, String name) {
        return new TableCreation.Draft(applicationId, name, this);
    }
}
