package dev.rowhouse.schema.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.Async;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.TableImport;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table's default order. It is stored with the table, but names fields, and so comes after them. */
@Singleton
@Priority(70)
final class DefaultOrderKind implements CatalogKind {
    private static final String KEY = "default_order";

    @Override
    public Uni<?> copyTables(DraftCopy draft, IdMap ids, List<TableCopy> tables) {
        return UserTable.<UserTable>list(
                        "id in ?1 and defaultOrder <> '[]'",
                        TableCopy.byId(tables).keySet())
                .invoke(copies -> copies.forEach(copy -> copy.defaultOrder = Json.write(remap(copy.rowOrder(), ids))));
    }

    @Override
    public Uni<?> exportTable(TableExport table) {
        table.json()
                .set(
                        KEY,
                        Json.tree(table.stored().rowOrder().stream()
                                .filter(step -> table.fields().contains(step.field()))
                                .toList()));
        return Async.done();
    }

    @Override
    public List<String> tableKeys() {
        return List.of(KEY);
    }

    @Override
    public Uni<?> importTables(DatabaseImport into, List<TableImport> tables) {
        return Async.forEach(tables, table -> table.read(KEY).chain(given -> store(table, read(table, given))));
    }

    private static List<FieldOrder> remap(List<FieldOrder> steps, IdMap ids) {
        return steps.stream()
                .flatMap(step -> ids.find(IdKind.FIELD, step.field().value()).stream()
                        .map(id -> new FieldOrder(new FieldId(id), step.order(), step.type())))
                .toList();
    }

    private static List<FieldOrder> read(TableImport table, JsonNode given) {
        Map<FieldId, FieldOrder> steps = new LinkedHashMap<>();
        for (JsonNode step : given) {
            FieldOrder.Direction direction =
                    step.path("order").asText().equals("DESC") ? FieldOrder.Direction.DESC : FieldOrder.Direction.ASC;
            table.field(step.path("field").asLong(-1))
                    .filter(field ->
                            FieldOrder.fits(field, FieldOrder.BY_VALUE) && steps.size() < Limits.FIELDS_PER_ORDER)
                    .ifPresent(field -> steps.putIfAbsent(field.id(), new FieldOrder(field.id(), direction)));
        }
        if (steps.size() < given.size()) {
            table.warnings()
                    .add(
                            "A part of the table's default order was left out, because it names no field that rows can be ordered by.");
        }
        return List.copyOf(steps.values());
    }

    private static Uni<?> store(TableImport table, List<FieldOrder> steps) {
        return steps.isEmpty()
                ? Async.done()
                : table.into()
                        .database()
                        .execute(Sql.of(
                                "update catalog.user_table set default_order = ? where id = ?",
                                Json.write(steps),
                                table.id().value()));
    }
}
