package dev.rowhouse.schema.transfer;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.schema.application.ApplicationTrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Undo puts all the imported databases in the trash, so that redo brings back the same ones. */
@Singleton
final class ImportApplicationsActionType extends AbstractActionType<ImportApplicationsActionType.Imported> {
    private final ApplicationTrashType trash;

    ImportApplicationsActionType(ApplicationTrashType trash) {
        super("import_applications", Imported.class);
        this.trash = trash;
    }

    record Imported(List<Long> applicationIds) {
        enum Type implements EventType<Imported> {
            APPLICATIONS_IMPORTED
        }
    }

    @Override
    public Uni<?> undo(Caller caller, Imported imported) {
        return Async.forEach(imported.applicationIds(), id -> trash.trash(caller, id, this));
    }

    @Override
    public Uni<?> redo(Caller caller, Imported imported) {
        return Async.forEach(imported.applicationIds(), id -> trash.restore(caller, id));
    }
}
