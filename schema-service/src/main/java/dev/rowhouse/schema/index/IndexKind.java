package dev.rowhouse.schema.index;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.PurgeSet;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;

/** A copy or an import earns its own automatic indexes. One that is being built must not hold up a purge. */
@Singleton
@Priority(30)
record IndexKind(Database database) implements CatalogKind {
    @Override
    public List<String> catalogTables() {
        return List.of("frequent_query");
    }

    @Override
    public Uni<?> purge(PurgeSet purged) {
        return database.execute(Sql.of("select data.stop_indexing(id)::text from unnest(?) id", purged.tableIds()));
    }
}
