package dev.rowhouse.schema.table;

import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class TableTrashType implements TrashType {
    private static final String NAME = "table";

    private final Tables tables;

    TableTrashType(Tables tables) {
        this.tables = tables;
    }

    static TrashItem item(TableId id) {
        return new TrashItem(NAME, id.value(), null);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return tables.restore(caller, item);
    }
}
