package dev.rowhouse.rows.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which cells of a row to select, and how to write them as JSON. The two halves agree by position. */
public final class RowShape {
    /** What a statement calls the rows that the {@link #columns} are read from. */
    public static final String ALIAS = "r";

    public static final RowShape NO_FIELDS = new RowShape(List.of());

    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString ORDER = new SerializedString("order");
    private static final int FIRST_CELL = 2;

    private final List<Cell> cells;
    private final Sql columns;

    /** One key of a row's JSON: the SQL that selects its text, and what writes that text. */
    public record Cell(SerializedString key, Sql select, Writer writer) {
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
        this(fields.stream().map(field -> Cell.of(field, naming, ALIAS)).toList());
    }

    public RowShape(List<Cell> cells) {
        this(cells, Sql.of("r.id, r.\"order\"::text?", Sql.each(cells, cell -> Sql.of(", ?", cell.select()))));
    }

    private RowShape(List<Cell> cells, Sql columns) {
        this.cells = cells;
        this.columns = columns;
    }

    /** The same JSON, from a statement that selects more after the cells. */
    public RowShape followedBy(Sql more) {
        return new RowShape(cells, Sql.of("?, ?", columns, more));
    }

    /** The position of the first column after the cells. */
    public int end() {
        return FIRST_CELL + cells.size();
    }

    public Sql columns() {
        return columns;
    }

    public void write(Row row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeFieldName(ID);
        json.writeNumber(row.getLong(0));
        json.writeFieldName(ORDER);
        json.writeString(row.getString(1));
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).write(row.getString(FIRST_CELL + i), json);
        }
        json.writeEndObject();
    }
}
