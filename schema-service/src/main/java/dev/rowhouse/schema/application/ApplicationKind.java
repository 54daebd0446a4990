package dev.rowhouse.schema.application;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.PurgeSet;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;

/** The database's own row. A copy or an import starts as a hidden one, and its job gives that a name. */
@Singleton
@Priority(120)
record ApplicationKind(Database database) implements CatalogKind {
    @Override
    public List<String> catalogTables() {
        return List.of("application", "snapshot", "unfinished_copy", "copied_id");
    }

    @Override
    public Uni<?> purge(PurgeSet purged) {
        return database.execute(
                Sql.of("delete from catalog.application where id = any(?)", Sql.ids(purged.databases())));
    }
}
