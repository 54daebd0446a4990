package dev.rowhouse.schema.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.BulkInsert;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fields and rows that a new table starts with.
 *
 * @param rows stored forms, by the fields' places; a short row leaves its other cells at their defaults
 */
public record InitialContent(List<Column> columns, List<List<@Nullable String>> rows) {
    /** Short rows are padded for a statement, so one long row must not make them all long at once. */
    private static final int CELLS_PER_INSERT = 500_000;

    record Column(String name, String type) {}

    static InitialContent blank() {
        return new InitialContent(
                List.of(new Column("Name", "text"), new Column("Notes", "long_text"), new Column("Active", "boolean")),
                List.of(List.of(), List.of()));
    }

    /** Every field is text, and every cell is kept as it was sent. */
    public static InitialContent of(List<List<JsonNode>> lines, boolean firstIsHeader) {
        int width = lines.stream().mapToInt(List::size).max().orElse(0);
        if (width == 0) {
            throw ErrorCode.ERROR_INVALID_INITIAL_TABLE_DATA.because("The data needs at least one column.");
        }
        FieldNames.checkCount(width);
        List<List<@Nullable String>> rows = IntStream.range(0, lines.size())
                .mapToObj(line -> cells(lines.get(line), line))
                .toList();
        List<@Nullable String> header = firstIsHeader ? rows.get(0) : new ArrayList<@Nullable String>();
        return new InitialContent(columns(header, width), rows.subList(firstIsHeader ? 1 : 0, rows.size()));
    }

    List<StoredField> fieldsFor(TableId table) {
        List<StoredField> fields = new ArrayList<>();
        for (Column column : columns) {
            StoredField field = StoredField.blank(table);
            field.name = column.name();
            field.type = column.type();
            field.position = fields.size();
            field.isPrimary = fields.isEmpty();
            fields.add(field);
        }
        return fields;
    }

    Uni<Void> insertRows(Database database, TableId table, List<Field> fields, long author) {
        int size = CELLS_PER_INSERT / fields.size();
        return Async.forEach(
                IntStream.iterate(0, start -> start < rows.size(), start -> start + size)
                        .boxed()
                        .toList(),
                start -> database.execute(insert(table, fields, start, Math.min(start + size, rows.size()))
                        .by(author)
                        .sql()));
    }

    private BulkInsert<List<@Nullable String>> insert(TableId table, List<Field> fields, int start, int end) {
        List<List<@Nullable String>> some = rows.subList(start, end);
        BulkInsert<List<@Nullable String>> insert = new BulkInsert<>(table.table(), some);
        IntStream.range(0, some.stream().mapToInt(List::size).max().orElse(0))
                .forEach(place -> insert.set(fields.get(place), row -> place < row.size() ? row.get(place) : null));
        return insert.set(Sql.of("\"order\""), Sql.of("generate_series(?::integer, ?::integer)", start + 1, end));
    }

    private static List<Column> columns(List<@Nullable String> header, int width) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < width; i++) {
            String given = i < header.size() ? header.get(i) : null;
            String name = FieldNames.checkHeader(given == null ? "Field " + (i + 1) : given.strip(), i + 1);
            if (!names.add(name)) {
                throw ErrorCode.ERROR_INITIAL_TABLE_DATA_HAS_DUPLICATE_NAMES.because(
                        "Two columns are named \"" + name + "\". Rename one.");
            }
        }
        return names.stream().map(name -> new Column(name, "text")).toList();
    }

    private static List<@Nullable String> cells(List<JsonNode> line, int number) {
        List<@Nullable String> cells = new ArrayList<>(line.size());
        for (JsonNode cell : line) {
            try {
                cells.add(text(cell));
            } catch (InvalidValueException problem) {
                throw Problems.at(List.of("data", Integer.toString(number), Integer.toString(cells.size())), problem);
            }
        }
        return cells;
    }

    private static @Nullable String text(JsonNode cell) {
        if (cell.isNull()) {
            return null;
        }
        String checked = cell.isBoolean() ? cell.asText() : JsonValues.text(cell, Limits.TEXT_LENGTH);
        return cell.isTextual() ? cell.textValue() : checked;
    }
}
