package dev.rowhouse.rows.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which cells of a row to select, and how to write them as JSON. The two halves agree by position. */
public final class RowShape {
    /** What a statement calls the rows that the {@link #columns} are read from. */
    public static final String ALIAS = "r";

    public static final RowShape NO_FIELDS = new RowShape(List.of());

    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString ORDER = new SerializedString("order");
    private static final int FIRST_CELL = 2;
    private static final String[] NOTHING_COMPUTED = {};

    private final List<Cell> cells;
    private final Sql columns;
    /** The position of the column that has all the computed cells, or would have. */
    private final int computedColumn;

    private final boolean hasComputed;
    private final @Nullable UnaryOperator<ObjectNode> edit;

    /** One key of a row's JSON: the SQL that selects its text, and what writes that text.
     *
     * @param computed set for a cell that has no SQL of its own, but is worked out together with the row's other such cells
     */
    public record Cell(
            SerializedString key,
            Sql select,
            Writer writer,
            @Nullable CompiledType computed) {
        public Cell(SerializedString key, Sql select, Writer writer) {
            this(key, select, writer, null);
        }

        /** For the rows that have the {@link #ALIAS}. */
        public static Cell of(Field field, FieldNaming naming) {
            return field.type() instanceof CompiledType computed
                    ? new Cell(
                            new SerializedString(naming.keyOf(field)),
                            Sql.EMPTY,
                            (selected, json) -> computed.write(selected, field, json),
                            computed)
                    : of(field, naming, ALIAS);
        }

        public static Cell of(Field field, FieldNaming naming, String row) {
            return new Cell(
                    new SerializedString(naming.keyOf(field)),
                    field.type().select(row, field),
                    (selected, json) -> field.type().write(selected, field, json));
        }

        public void write(@Nullable String selected, JsonGenerator json) throws IOException {
            json.writeFieldName(key);
            writer.write(selected, json);
        }
    }

    public interface Writer {
        void write(@Nullable String selected, JsonGenerator json) throws IOException;
    }

    public RowShape(List<Field> fields, FieldNaming naming) {
        this(fields.stream().map(field -> Cell.of(field, naming)).toList());
    }

    public RowShape(List<Cell> cells) {
        this(
                cells,
                Sql.of("r.id, r.\"order\"::text?", Sql.each(selects(cells), select -> Sql.of(", ?", select))),
                null);
    }

    private RowShape(List<Cell> cells, Sql columns, @Nullable UnaryOperator<ObjectNode> edit) {
        this.edit = edit;
        this.cells = cells;
        this.columns = columns;
        this.computedColumn = FIRST_CELL
                + (int) cells.stream().filter(cell -> cell.computed() == null).count();
        this.hasComputed = computedColumn < FIRST_CELL + cells.size();
    }

    /** The same JSON, from a statement that selects more after the cells. */
    public RowShape followedBy(Sql more) {
        return new RowShape(cells, Sql.of("?, ?", columns, more), edit);
    }

    /** The same columns, whose JSON passes through a function on its way out. */
    public RowShape edited(UnaryOperator<ObjectNode> change) {
        return new RowShape(cells, columns, change);
    }

    /** Whether the JSON may lack some of what was selected. */
    public boolean isEdited() {
        return edit != null;
    }

    /** The position of the first column after the cells. */
    public int end() {
        return hasComputed ? computedColumn + 1 : computedColumn;
    }

    public Sql columns() {
        return columns;
    }

    public void write(Row row, JsonGenerator json) throws IOException {
        if (edit == null) {
            writeWhole(row, json);
            return;
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator whole = Json.MAPPER.createGenerator(text)) {
            writeWhole(row, whole);
        }
        json.writeTree(edit.apply(Json.read(text.toString(), ObjectNode.class)));
    }

    private void writeWhole(Row row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeFieldName(ID);
        json.writeNumber(row.getLong(0));
        json.writeFieldName(ORDER);
        json.writeString(row.getString(1));
        String[] computed = hasComputed ? Json.read(row.getString(computedColumn), String[].class) : NOTHING_COMPUTED;
        int column = FIRST_CELL;
        int place = 0;
        for (Cell cell : cells) {
            cell.write(cell.computed() == null ? row.getString(column++) : computed[place++], json);
        }
        json.writeEndObject();
    }

    private static List<Sql> selects(List<Cell> cells) {
        List<CompiledType> computed =
                cells.stream().map(Cell::computed).filter(Objects::nonNull).toList();
        Stream<Sql> stored =
                cells.stream().filter(cell -> cell.computed() == null).map(Cell::select);
        return Stream.concat(
                        stored,
                        computed.isEmpty() ? Stream.empty() : Stream.of(CompiledType.selectAll(computed, ALIAS)))
                .toList();
    }
}
