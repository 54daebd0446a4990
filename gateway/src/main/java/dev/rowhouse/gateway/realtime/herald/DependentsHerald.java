package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells those who look at a table to read it again when something changes that its links or computed fields show. */
@Singleton
final class DependentsHerald implements Herald {
    private static final Sql COMPUTED = Sql.of("not labels_only");

    private final Database database;
    private final Reloads reloads;

    DependentsHerald(Database database, Reloads reloads) {
        this.database = database;
        this.reloads = reloads;
    }

    @Override
    public Set<String> eventTypes() {
        return Stream.of(LoggedRows.TYPES, FieldHerald.TYPES, Set.of("table_updated"))
                .flatMap(Set::stream)
                .collect(toSet());
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        boolean renamesOnly = change.type().equals("table_updated")
                && !change.details().path(StructureHerald.RELOAD).asBoolean();
        if (renamesOnly
                || change.dependentTables().stream()
                        .allMatch(table -> audience.showingRows(change, table).isEmpty())) {
            return PendingSend.none();
        }
        Sql concerned = Sql.of(
                "select distinct table_id from catalog.table_dependencies where source_table_id = ? and ?",
                change.tableId(),
                readsWhatChanged(change));
        return database.list(concerned, row -> row.getLong(0))
                .chain(tables -> PendingSend.forEach(
                        tables, table -> reloads.of(table, audience.showingRows(change, table), change.scope())));
    }

    private static Sql readsWhatChanged(TailedEvent change) {
        if (FieldHerald.TYPES.contains(change.type())) {
            return Sql.of("?::bigint = any(field_ids)", FieldHerald.fieldId(change));
        }
        List<Long> written = change.details()
                .path("storage_by_field")
                .propertyStream()
                .map(field -> Long.valueOf(field.getKey()))
                .toList();
        if (change.type().equals(LoggedRows.UPDATED) && !written.isEmpty()) {
            // A computed field may read a link from its other end.
            Sql throughLink = change.linkedTables().isEmpty() ? Sql.FALSE : COMPUTED;
            return Sql.of("(reads_stamps or field_ids && ? or ?)", Sql.ids(written), throughLink);
        }
        return isNewRow(change) ? COMPUTED : Sql.TRUE;
    }

    /** Rows that return from the trash are announced as created too, but have their place already. */
    private static boolean isNewRow(TailedEvent change) {
        return change.type().equals(LoggedRows.CREATED) && change.details().has("before_row_id");
    }
}
