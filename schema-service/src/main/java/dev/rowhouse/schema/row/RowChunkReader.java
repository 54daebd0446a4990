package dev.rowhouse.schema.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IsoDates;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.BulkInsert;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonCursor;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.TableImport;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.kind.WorkspaceImportRun;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one table's rows from an export, a bounded chunk at a time, as the statements that store them. It blocks. */
final class RowChunkReader {
    private static final int CELLS_PER_CHUNK = 50_000;
    private static final int BYTES_PER_CHUNK = 2 << 20;
    private static final BigDecimal LARGEST_ORDER = new BigDecimal("1e18");
    private static final List<String> ROW_KEYS =
            List.of("id", "order", "created_on", "updated_on", "created_by", "last_modified_by");
    private static final List<String> ROW_COLUMNS =
            List.of("id", "\"order\"", "created_on", "updated_on", "created_by", "updated_by");
    private static final List<String> ROW_TYPES =
            List.of("bigint", "numeric", "timestamptz", "timestamptz", "bigint", "bigint");

    private final DatabaseImport into;
    private final TableId table;
    private final Warnings warnings;
    private final List<CellImporter> fields = new ArrayList<>();
    private final Map<String, Integer> placesByKey = new HashMap<>();
    private final boolean showsAuthors;
    private final String now = Instant.now().toString();
    private Optional<JsonCursor> rest;
    private long count;

    /** @param bytes how much of the file it took */
    record Chunk(List<Sql> statements, long bytes, boolean last) {}

    RowChunkReader(TableImport imported) throws IOException {
        this.into = imported.into();
        this.table = imported.id();
        this.warnings = imported.warnings();
        this.rest = imported.outline().open(into.file(), RowKind.KEY);
        this.showsAuthors =
                imported.fields().stream().anyMatch(field -> field.is(ValueKind.PEOPLE) && !field.hasColumn());
        for (TableOutline.FieldHead head : imported.outline().fields()) {
            imported.field(head.id())
                    .filter(field -> field.hasColumn() || field.type() instanceof LinkFieldType)
                    .filter(field -> placesByKey.putIfAbsent(new FieldId(head.id()).key(), fields.size()) == null)
                    .ifPresent(field -> fields.add(new CellImporter(into, field)));
        }
    }

    List<CellImporter> fields() {
        return fields;
    }

    long count() {
        return count;
    }

    Chunk next() {
        if (rest.isEmpty()) {
            return new Chunk(List.of(), 0, true);
        }
        JsonCursor json = rest.get();
        long start = json.position();
        List<@Nullable String[]> rows = new ArrayList<>();
        while (rest.isPresent()
                && rows.size() * (fields.size() + ROW_KEYS.size()) < CELLS_PER_CHUNK
                && json.position() - start < BYTES_PER_CHUNK) {
            if (json.nextItem()) {
                rows.add(readRow(json));
            } else {
                rest = Optional.empty();
            }
        }
        count += rows.size();
        return new Chunk(rows.isEmpty() ? List.of() : statements(rows), json.position() - start, rest.isEmpty());
    }

    /** The fields' cells, and after them those of the {@link #ROW_KEYS}. */
    private @Nullable String[] readRow(JsonCursor json) {
        json.requireObject("Each row");
        long start = json.position();
        @Nullable String[] row = new String[fields.size() + ROW_KEYS.size()];
        ObjectNode own = Json.object();
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            Integer place = placesByKey.get(key);
            if (place != null) {
                row[place] = fields.get(place).read(json);
            } else if (ROW_KEYS.contains(key)) {
                own.set(key, json.value());
            } else {
                json.skip();
            }
            json.checkSize(start, "One row");
        }
        long id = require(own, "id", value -> JsonValues.integer(value, 1, CellImporter.LARGEST_ID))
                .orElseThrow(() -> ExportFormat.invalid(warnings.about("A row has no id.")));
        for (int place = 0; place < fields.size(); place++) {
            row[place] = fields.get(place).complete(id, row[place]);
        }
        int next = fields.size();
        row[next++] = Long.toString(id);
        row[next++] = require(own, "order", RowChunkReader::order).orElse(Long.toString(id));
        row[next++] = require(own, "created_on", RowChunkReader::instant).orElse(now);
        row[next++] = require(own, "updated_on", RowChunkReader::instant).orElse(now);
        row[next++] = author(own.path("created_by"));
        row[next] = author(own.path("last_modified_by"));
        return row;
    }

    private <T> Optional<T> require(ObjectNode row, String key, Function<JsonNode, T> reader) {
        try {
            return row.hasNonNull(key) ? Optional.of(reader.apply(row.get(key))) : Optional.empty();
        } catch (InvalidValueException problem) {
            throw ExportFormat.invalid(warnings.about("The " + key + " of row " + JsonValues.quote(row.path("id"))
                    + " cannot be read. " + problem.sentence()));
        }
    }

    private static String order(JsonNode value) {
        BigDecimal order = JsonValues.decimal(value);
        if (order.abs().compareTo(LARGEST_ORDER) >= 0) {
            throw new InvalidValueException("This must be below " + LARGEST_ORDER + ".");
        }
        return order.toPlainString();
    }

    private static String instant(JsonNode value) {
        return IsoDates.readInstant(value.asText(), ZoneOffset.UTC).toString();
    }

    /** Nobody misses an author that no field shows, so only those are worth a warning. */
    private @Nullable String author(JsonNode address) {
        if (!address.isTextual()) {
            return null;
        }
        WorkspaceImportRun run = into.run();
        return (showsAuthors ? run.member(address.textValue()) : run.people().idOf(address.textValue()))
                .map(String::valueOf)
                .orElse(null);
    }

    private List<Sql> statements(List<@Nullable String[]> rows) {
        BulkInsert<@Nullable String[]> insert = new BulkInsert<>(table.table(), rows);
        List<Sql> links = new ArrayList<>();
        for (int next = 0; next < fields.size() + ROW_KEYS.size(); next++) {
            int place = next;
            int own = place - fields.size();
            if (own >= 0) {
                insert.set(Sql.of(ROW_COLUMNS.get(own)), ROW_TYPES.get(own), row -> row[place]);
            } else if (fields.get(place).field().hasColumn()) {
                insert.set(fields.get(place).field(), row -> row[place]);
            } else {
                links(fields.get(place).field(), rows, place).ifPresent(links::add);
            }
        }
        return Stream.concat(Stream.of(insert.sql()), links.stream()).toList();
    }

    /** Either end of a link may list a pair, or both. */
    private Optional<Sql> links(Field field, List<@Nullable String[]> rows, int place) {
        JoinTable pairs = field.link().orElseThrow().joinTable();
        List<@Nullable String[]> linked =
                rows.stream().filter(row -> row[place] != null).toList();
        return linked.isEmpty()
                ? Optional.empty()
                : Optional.of(Sql.of(
                        "insert into ? (?, ?) select id::bigint, unnest(others::bigint[]) from unnest(?, ?) sent (id, others) on conflict do nothing",
                        pairs.name(),
                        pairs.near(),
                        pairs.far(),
                        column(linked, fields.size()),
                        column(linked, place)));
    }

    private static Sql column(List<@Nullable String[]> rows, int place) {
        return Sql.of("?::text[]", (Object) rows.stream().map(row -> row[place]).toArray(String[]::new));
    }
}
