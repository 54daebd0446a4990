package dev.rowhouse.rows.export;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.IsoDates;
import dev.rowhouse.model.type.ExportedCell;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of objects, one to a line. */
final class JsonExport implements TableExportWriter {
    private final List<ExportColumn> columns;
    private final JsonGenerator json;
    private boolean first = true;

    JsonExport(OutputStream out, List<ExportColumn> columns) throws IOException {
        this.columns = columns;
        this.json = Json.MAPPER.createGenerator(out, JsonEncoding.UTF8).setPrettyPrinter(new MinimalPrettyPrinter(""));
        json.writeRaw('[');
    }

    @Override
    public void write(Row row) throws IOException {
        json.writeRaw(first ? "\n" : ",\n");
        first = false;
        json.writeStartObject();
        for (int i = 0; i < columns.size(); i++) {
            json.writeFieldName(columns.get(i).name());
            write(columns.get(i), row.getString(i));
        }
        json.writeEndObject();
    }

    @Override
    public void close() throws IOException {
        try (json) {
            json.writeRaw("\n]\n");
        }
    }

    private void write(ExportColumn column, @Nullable String selected) throws IOException {
        if (column.isList()) {
            String[] items = column.items(selected).toArray(String[]::new);
            json.writeArray(items, 0, items.length);
        } else if (selected == null) {
            json.writeNull();
        } else if (column.form() == ExportedCell.Form.BOOLEAN) {
            json.writeBoolean(selected.equals("true"));
        } else if (column.form() == ExportedCell.Form.NUMBER
                && Character.isDigit(selected.charAt(selected.length() - 1))) {
            json.writeNumber(selected);
        } else {
            json.writeString(column.form() == ExportedCell.Form.DATE ? IsoDates.formatInstant(selected) : selected);
        }
    }
}
