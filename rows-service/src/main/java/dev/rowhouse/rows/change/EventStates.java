package dev.rowhouse.rows.change;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.model.change.RowStates;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.rows.table.Recording;
import dev.rowhouse.rows.table.RowIds;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Says what a row event means to one {@link Reader}. */
@Singleton
final class EventStates {
    private final RecordedRows rows;

    EventStates(RecordedRows rows) {
        this.rows = rows;
    }

    Uni<RowStates> render(Reader reader, List<Integer> places, LoggedRows event, Recording recording) {
        if (event.details().path("table_id").asLong() != reader.table().id().value()) {
            return atOtherEnd(reader, places, event, recording);
        }
        Uni<Map<Long, JsonNode>> recorded = rows.show(reader, recording, recording.rows());
        return switch (event.type()) {
            case LoggedRows.CREATED -> recorded.map(after -> compare(places, Map.of(), after, List.of(), true));
            case LoggedRows.DELETED -> recorded.map(before -> compare(places, before, Map.of(), List.of(), true));
            default -> {
                List<FieldId> written = reader.fields().stream()
                        .map(Field::id)
                        .filter(id -> event.details().path("storage_by_field").has(id.toString()))
                        .toList();
                yield recorded.chain(after -> rows.show(
                                reader,
                                recording,
                                recording.before(event.details().path("cells")))
                        .map(before -> compare(places, before, after, written, !written.isEmpty())));
            }
        };
    }

    /** @param evenIfEqual false for a write to hidden fields, of which the reader is told only what shows */
    private static RowStates compare(
            List<Integer> places,
            Map<Long, JsonNode> before,
            Map<Long, JsonNode> after,
            List<FieldId> written,
            boolean evenIfEqual) {
        List<Long> updated = after.keySet().stream()
                .filter(id -> before.containsKey(id) && (evenIfEqual || !Objects.equals(before.get(id), after.get(id))))
                .toList();
        return new RowStates(
                places,
                pick(after, RowIds.without(after.keySet(), before.keySet())),
                pick(before, updated),
                pick(after, updated),
                pick(before, RowIds.without(before.keySet(), after.keySet())),
                written);
    }

    /** The rows of the reader's table that gained or lost a link, as they are now. */
    private Uni<RowStates> atOtherEnd(Reader reader, List<Integer> places, LoggedRows event, Recording recording) {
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
                            List<Long> targets = changedTargets(new FieldId(id), event, recording);
                            if (!targets.isEmpty()) {
                                fields.add(field.id());
                                touched.add(Sql.of(
                                        "r.id = any(?) and exists (select ?)",
                                        Sql.ids(targets),
                                        field.link().orElseThrow().rowsAmong(sources)));
                            }
                        }));
        return rows.showPresent(reader, Sql.anyOf(touched))
                .map(now -> new RowStates(places, List.of(), List.of(), List.copyOf(now.values()), List.of(), fields));
    }

    private static List<Long> changedTargets(FieldId field, LoggedRows event, Recording recording) {
        Stream<Long> targets = event.type().equals(LoggedRows.CREATED)
                ? recording.rows().stream()
                        .flatMap(row -> IdList.parse(row.path(field.key()).textValue()).stream())
                : event.details()
                        .path("cells")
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
