package dev.rowhouse.schema.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.view.TableViewsImporter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stores a draft's catalog, many rows to a statement, under the ids that they have been given. */
@Singleton
final class CatalogRows {
    private final Database database;

    CatalogRows(Database database) {
        this.database = database;
    }

    Uni<Void> addTables(DatabaseImport arrival, List<TableOutline> tables) {
        return insert(
                "user_table",
                tables.stream()
                        .map(table -> Json.object()
                                .put("id", arrival.idOf(table).value())
                                .put("application_id", arrival.scope().databaseId())
                                .put("name", table.name())
                                .put("position", table.order())
                                .put("state", TrashState.LIVE.name())
                                .put("version", UserTable.clock())
                                .put("default_order", "[]"))
                        .toList());
    }

    Uni<Void> addFields(List<ObjectNode> fields) {
        return insert("field", fields);
    }

    /** Once both ends are there. */
    Uni<Integer> relateFields(DatabaseImport arrival) {
        Map<Long, Long> related = new HashMap<>();
        for (Blueprint.End end : arrival.blueprint().links()) {
            arrival.blueprint()
                    .otherEnd(end)
                    .ifPresent(other -> related.put(
                            arrival.ids().get(IdKind.FIELD, end.field().id()),
                            arrival.ids().get(IdKind.FIELD, other.field().id())));
        }
        return database.execute(Sql.of(
                "update catalog.field f set related_field_id = pair.other from unnest(?, ?) pair (id, other) where f.id = pair.id",
                Sql.ids(related.keySet()),
                Sql.ids(related.values())));
    }

    Uni<Void> addViews(List<TableViewsImporter> tables) {
        List<ObjectNode> views = tables.stream()
                .flatMap(table -> table.views().stream())
                .map(view -> Json.object()
                        .put("id", view.id)
                        .put("table_id", view.tableId)
                        .put("name", view.name)
                        .put("type", view.type)
                        .put("position", view.position)
                        .put("state", view.state.name())
                        .put("slug", view.slug)
                        .put("is_public", false)
                        .put("options", view.options)
                        .put("field_options", view.fieldOptions))
                .toList();
        List<ObjectNode> parts = tables.stream()
                .flatMap(table -> table.parts().stream())
                .map(part -> Json.object()
                        .put("id", part.id)
                        .put("view_id", part.viewId)
                        .put("kind", part.kind)
                        .put("settings", part.settings))
                .toList();
        return insert("view", views).chain(() -> insert("view_part", parts));
    }

    /** Gives the constraints, with their ids. */
    Uni<List<UniqueTogether>> addSettings(TableId table, TableSettings settings) {
        Sql order = Sql.of(
                "update catalog.user_table set default_order = ? where id = ?",
                Json.write(settings.defaultOrder()),
                table.value());
        return (settings.defaultOrder().isEmpty() ? Async.done() : database.execute(order))
                .chain(() -> Async.mapInTurn(
                        settings.constraints(),
                        members -> database.one(
                                Sql.of(
                                        "insert into catalog.table_constraint (table_id, field_ids) values (?, ?) returning id",
                                        table.value(),
                                        Sql.ids(members.stream()
                                                .map(FieldId::value)
                                                .toList())),
                                row -> new UniqueTogether(row.getLong(0), members))));
    }

    /** Columns that the rows do not name take their defaults. */
    private Uni<Void> insert(String table, List<ObjectNode> rows) {
        if (rows.isEmpty()) {
            return Async.done();
        }
        Sql columns = Sql.list(rows.stream()
                .flatMap(ObjectNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .sorted()
                .map(Sql::of));
        Sql name = Sql.of("catalog." + table);
        return Async.onWorker(() -> Sql.json(rows))
                .chain(json -> database.execute(Sql.of(
                        "insert into ? (?) overriding system value select ? from jsonb_populate_recordset(null::?, ?)",
                        name,
                        columns,
                        columns,
                        name,
                        json)))
                .replaceWithVoid();
    }
}
