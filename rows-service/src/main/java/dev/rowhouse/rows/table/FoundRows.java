package dev.rowhouse.rows.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.rows.load.ReplyMemory;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The rows that a statement gave, on their way to becoming a reply. */
public record FoundRows(RowShape shape, List<Row> rows) {
    /** Runs a read that selects the shape's columns. If the heap has no room for them, it waits and reads them again. */
    public static Uni<FoundRows> query(Database database, Sql statement, RowShape shape) {
        ReplyMemory memory = ReplyMemory.current();
        return RowCollector.of(database, statement, memory::tryHold)
                .chain(arrived -> arrived.rows()
                        .map(rows -> Async.item(new FoundRows(shape, rows)))
                        .orElseGet(() -> memory.await(arrived.size()).chain(() -> once(database, statement, shape))));
    }

    /** For a statement that must not run twice. */
    public static Uni<FoundRows> once(Database database, Sql statement, RowShape shape) {
        ReplyMemory memory = ReplyMemory.current();
        return RowCollector.of(database, statement, size -> {
                    memory.hold(size);
                    return true;
                })
                .map(arrived -> new FoundRows(shape, arrived.rows().orElseThrow()));
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public FoundRows orElseThrow(Supplier<RowhouseException> ifEmpty) {
        if (isEmpty()) {
            throw ifEmpty.get();
        }
        return this;
    }

    public List<Long> ids() {
        return rows.stream().map(row -> row.getLong(0)).toList();
    }

    public byte[] asRow() {
        return json(json -> shape.write(rows.get(0), json));
    }

    /** For a row in an {@link OpenTable#versioned} shape. */
    public String entityTag() {
        return "\"" + rows.get(0).getString(shape.end()) + "\"";
    }

    public byte[] asBatch() {
        return asMemberOf(Json.object(), "items");
    }

    public byte[] asList() {
        return json(this::writeRows);
    }

    /** An object with the given members, and the rows under this key. */
    public byte[] asMemberOf(ObjectNode reply, String key) {
        return json(json -> {
            json.writeStartObject();
            for (Map.Entry<String, JsonNode> member : reply.properties()) {
                json.writePOJOField(member.getKey(), member.getValue());
            }
            writeRows(key, json);
            json.writeEndObject();
        });
    }

    public byte[] asPage(Paging paging, long count) {
        return json(json -> {
            json.writeStartObject();
            json.writeNumberField("count", count);
            json.writeStringField("next", paging.next(count));
            json.writeStringField("previous", paging.previous());
            writeRows("results", json);
            json.writeEndObject();
        });
    }

    public byte[] asCursorPage(Paging paging, long count, Optional<String> nextCursor) {
        return json(json -> {
            json.writeStartObject();
            json.writeNumberField("count", count);
            json.writeStringField("next", nextCursor.map(paging::atCursor).orElse(null));
            json.writeNullField("previous");
            json.writeStringField("next_cursor", nextCursor.orElse(null));
            writeRows("results", json);
            json.writeEndObject();
        });
    }

    private void writeRows(String key, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        writeRows(json);
    }

    private void writeRows(JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Row row : rows) {
            shape.write(row, json);
        }
        json.writeEndArray();
    }

    private static byte[] json(Content content) {
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (JsonGenerator json = Json.MAPPER.getFactory().createGenerator(bytes)) {
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }
}
