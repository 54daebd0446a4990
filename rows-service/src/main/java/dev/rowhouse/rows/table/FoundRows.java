package dev.rowhouse.rows.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.web.Paging;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collector;

/** The rows that a statement gave, on their way to becoming a reply. */
public record FoundRows(RowShape shape, List<Row> rows) {
    /** Runs a statement that selects the shape's columns. Rows past the size limit are dropped as they arrive. */
    public static Uni<FoundRows> query(Database database, Sql statement, RowShape shape) {
        return database.collect(statement, Collector.of(Bounded::new, Bounded::add, (first, second) -> first))
                .map(bounded -> new FoundRows(shape, bounded.rows()));
    }

    public boolean isEmpty() {
        return rows.isEmpty();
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

    private static final class Bounded {
        private final List<Row> rows = new ArrayList<>();
        private long size;

        void add(Row row) {
            for (int i = 0; i < row.size(); i++) {
                size += row.getValue(i) instanceof String text ? text.length() : 0;
            }
            if (size <= Limits.ROWS_BYTES) {
                rows.add(row);
            }
        }

        List<Row> rows() {
            if (size > Limits.ROWS_BYTES) {
                throw SqlFailures.tooMuchRowData();
            }
            return rows;
        }
    }
}
