package dev.rowhouse.rows.change;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.HistoryPage;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Shows recorded edits of one row as they were at the time, without what the caller may not see now. */
@Singleton
record HistoryEntries(TableAccess tables, Database database, FieldTypes types) {
    Uni<HistoryPage> show(Caller caller, HistoryPage.Request request) {
        return tables.optimistically(
                caller,
                Operation.READ_ROW_HISTORY,
                request.tableId(),
                table -> checkRow(table, request.rowId())
                        .chain(() -> visibleLinkedRows(table.model(), request.entries()))
                        .map(visible -> new HistoryPage(
                                request.entries().stream()
                                        .map(entry -> show(table, entry, visible))
                                        .toList(),
                                table.isUnrestricted()
                                        ? null
                                        : table.model().fields().stream()
                                                .map(Field::id)
                                                .toList())));
    }

    private Uni<Void> checkRow(OpenTable table, long rowId) {
        return database.execute(Sql.of("select id from ? and ?", table.row(rowId), table.guard()))
                .chain(found -> found == 0 ? Async.failure(table.missingRow(rowId)) : Async.done());
    }

    /** For each link field that hides some rows, those of the recorded ones that it does not. */
    private Uni<Map<FieldId, Set<Long>>> visibleLinkedRows(TableModel model, List<HistoryPage.Recorded> entries) {
        Map<FieldId, Set<Long>> visible = new HashMap<>();
        return Async.forEach(model.restriction().links().keySet(), id -> {
                    Link link = model.field(id).flatMap(Field::link).orElseThrow();
                    Set<Long> recorded = entries.stream()
                            .flatMap(entry -> cellsOf(entry)
                                    .filter(cell -> cell.field().id().equals(id)))
                            .flatMap(cell -> cell.linkedRows().stream())
                            .collect(toSet());
                    Sql query = Sql.of(
                            "select id from ? linked where id = any(?) and ?",
                            link.target().table(),
                            Sql.ids(recorded),
                            link.visibility().includes(Link.ROW));
                    return database.list(query, row -> row.getLong(0)).invoke(ids -> visible.put(id, Set.copyOf(ids)));
                })
                .replaceWith(visible);
    }

    private HistoryPage.Shown show(OpenTable table, HistoryPage.Recorded entry, Map<FieldId, Set<Long>> visible) {
        HistoryPage.Shown shown = new HistoryPage.Shown(Json.object(), Json.object(), Json.object());
        cellsOf(entry)
                .flatMap(cell ->
                        table.isUnrestricted() ? Stream.of(cell) : visiblePart(cell, table.model(), visible).stream())
                .forEach(cell -> cell.addTo(shown));
        return shown;
    }

    /** A field that is deleted, or no longer leads where it did, has nothing to say who may see what it held. */
    private static Optional<RecordedCell> visiblePart(
            RecordedCell cell, TableModel model, Map<FieldId, Set<Long>> visible) {
        Optional<Field> present = model.field(cell.field().id());
        if (!LinkFieldType.isLink(cell.field())) {
            return present.map(field -> cell);
        }
        return present.flatMap(Field::link)
                .filter(link ->
                        link.target().equals(LinkFieldType.targetOf(cell.field().options())))
                .map(link -> cell.linking(
                        visible.getOrDefault(cell.field().id(), cell.linkedRows()),
                        link.targetPrimary().id()))
                .filter(RecordedCell::isChanged);
    }

    private Stream<RecordedCell> cellsOf(HistoryPage.Recorded entry) {
        return entry.cells()
                .valueStream()
                .filter(cell -> entry.fields().has(cell.path("field_id").asText()))
                .map(cell -> RecordedCell.of(
                        cell,
                        (ObjectNode) entry.fields().get(cell.get("field_id").asText()),
                        types));
    }
}
