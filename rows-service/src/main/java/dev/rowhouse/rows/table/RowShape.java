package dev.rowhouse.rows.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Which cells of a row to select, and how to write them as JSON. The two halves agree by position. */
public final class RowShape {
    /** What a statement calls the rows that the {@link #columns} are read from. */
    public static final String ALIAS = "r";

    public static final RowShape NO_FIELDS = new RowShape(List.of(), FieldNaming.BY_ID);

    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString ORDER = new SerializedString("order");
    private static final int FIRST_CELL = 2;

    private final List<Field> fields;
    private final List<SerializedString> keys;
    private final Sql columns;

    public RowShape(List<Field> fields, FieldNaming naming) {
        this.fields = fields;
        this.keys =
                fields.stream().map(naming::keyOf).map(SerializedString::new).toList();
        this.columns = Sql.list(Stream.concat(
                Stream.of(Sql.of("r.id, r.\"order\"::text")),
                fields.stream().map(field -> Sql.of("?::text", field.id().column(ALIAS)))));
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
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            json.writeFieldName(keys.get(i));
            field.type().write(row.getString(FIRST_CELL + i), field, json);
        }
        json.writeEndObject();
    }
}
