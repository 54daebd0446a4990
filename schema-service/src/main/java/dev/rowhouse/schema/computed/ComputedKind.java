package dev.rowhouse.schema.computed;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** What is stored of computed fields is worked out anew, and never copied or exported. */
@Singleton
@Priority(80)
record ComputedKind(Database database, ComputedFields computed) implements CatalogKind {
    @Override
    public List<String> catalogTables() {
        return List.of("field_source");
    }

    @Override
    public Uni<?> finishDatabaseCopy(DraftCopy draft) {
        return database.transaction(() -> computed.settleDatabase(draft.scope()));
    }

    @Override
    public Uni<?> startImport(DatabaseImport into) {
        return into.transaction(() -> computed.settleDatabase(into.scope()).invoke(broken -> report(into, broken)));
    }

    private static void report(DatabaseImport into, List<StoredField> broken) {
        Map<TableId, TableOutline> tables = into.outline().tables().stream().collect(toMap(into::idOf, table -> table));
        broken.forEach(field -> into.warnings(requireNonNull(tables.get(field.table())))
                .add("The field " + ExportFormat.quote(field.name) + " is invalid, and has no values. "
                        + field.optionsJson().path("error").asText()));
    }
}
