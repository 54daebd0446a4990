package dev.rowhouse.schema.application;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class ApplicationTrashType implements TrashType {
    private static final String NAME = "application";

    private final Applications applications;

    ApplicationTrashType(Applications applications) {
        this.applications = applications;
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
        return applications.restore(caller, item);
    }
}
