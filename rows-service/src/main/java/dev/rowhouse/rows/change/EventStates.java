package dev.rowhouse.rows.change;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.event.RowEvent;
import dev.rowhouse.rows.table.Recording;
import dev.rowhouse.rows.table.RowIds;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Says what a row event means to one {@link Reader}. */
@Singleton
record EventStates(RecordedRows rows) {
    Uni<RowStates> of(Reader reader, RowEvent.Type type, RowEvent event, Recording recording) {
        if (!event.tableId().equals(reader.table().id())) {
            return atOtherEnd(reader, type, event, recording);
        }
        Uni<Map<Long, JsonNode>> recorded = rows.show(reader, recording, recording.rows());
        return switch (type) {
            case ROWS_CREATED -> recorded.map(after -> compare(Map.of(), after, List.of(), true));
            case ROWS_DELETED -> recorded.map(before -> compare(before, Map.of(), List.of(), true));
            case ROWS_UPDATED, ROW_MOVED -> {
                List<FieldId> written = reader.fields().stream()
                        .map(Field::id)
                        .filter(id -> event.storageByField().containsKey(id.value()))
                        .toList();
                yield recorded.chain(after -> rows.show(reader, recording, recording.before(event.cells()))
                        .map(before -> compare(before, after, written, !written.isEmpty())));
            }
        };
    }

    /** For a webhook's test call: a row with the id 0 that was blank, and now has made-up cells. */
    Uni<RowStates> sample(Reader reader) {
        Recording blank = new Recording(
                Set.of(), List.of(Json.object().put("id", 0).put("order", "1.00000000000000000000")), null, Map.of());
        Recording filled =
                SampleRow.fill(blank, reader.fields(), reader.table().caller().userId());
        return rows.show(reader, filled, filled.rows())
                .invoke(after -> SampleRow.addLinks(compare(Map.of(), after, List.of(), true), reader))
                .chain(after ->
                        rows.show(reader, blank, blank.rows()).map(before -> compare(before, after, List.of(), true)));
    }

    /** @param evenIfEqual false for a write to hidden fields, of which the reader is told only what shows */
    private static RowStates compare(
            Map<Long, JsonNode> before, Map<Long, JsonNode> after, List<FieldId> written, boolean evenIfEqual) {
        List<Long> updated = after.keySet().stream()
                .filter(id -> before.containsKey(id) && (evenIfEqual || !Objects.equals(before.get(id), after.get(id))))
                .toList();
        return new RowStates(
                pick(after, RowIds.without(after.keySet(), before.keySet())),
                pick(before, updated),
                pick(after, updated),
                pick(before, RowIds.without(before.keySet(), after.keySet())),
                written);
    }

    /** The rows of the reader's table that gained or lost a link, as they are now. */
    private Uni<RowStates> atOtherEnd(Reader reader, RowEvent.Type type, RowEvent event, Recording recording) {
        List<FieldId> fields = new ArrayList<>();
        List<Sql> touched = new ArrayList<>();
        Sql sources = Sql.ids(
                recording.rows().stream().map(row -> row.get("id").asLong()).toList());
        recording
                .links()
                .forEach((id, pairs) -> reader.table()
                        .model()
                        .otherEndOf(pairs)
                        .filter(reader.fields()::contains)
                        .ifPresent(field -> {
                            List<Long> targets = changedTargets(new FieldId(id), type, event, recording);
                            if (!targets.isEmpty()) {
                                fields.add(field.id());
                                touched.add(Sql.of(
                                        "r.id = any(?) and exists (select ?)",
                                        Sql.ids(targets),
                                        field.link().orElseThrow().rowsAmong(sources)));
                            }
                        }));
        return rows.showPresent(reader, Sql.anyOf(touched))
                .map(now -> new RowStates(List.of(), List.of(), List.copyOf(now.values()), List.of(), fields));
    }

    private static List<Long> changedTargets(FieldId field, RowEvent.Type type, RowEvent event, Recording recording) {
        Stream<Long> targets = type == RowEvent.Type.ROWS_CREATED
                ? recording.rows().stream()
                        .flatMap(row -> IdList.parse(row.path(field.key()).textValue()).stream())
                : event.cells()
                        .valueStream()
                        .filter(cell -> cell.get("field_id").asLong() == field.value())
                        .flatMap(EventStates::gainedOrLost);
        return targets.distinct().limit(Limits.ROWS_PER_REQUEST).toList();
    }

    private static Stream<Long> gainedOrLost(JsonNode cell) {
        List<Long> before = IdList.parse(cell.get("before").textValue());
        List<Long> after = IdList.parse(cell.get("after").textValue());
        return Stream.concat(RowIds.without(before, after).stream(), RowIds.without(after, before).stream());
    }

    private static List<JsonNode> pick(Map<Long, JsonNode> rows, List<Long> ids) {
        return ids.stream().map(id -> requireNonNull(rows.get(id))).toList();
    }
}
