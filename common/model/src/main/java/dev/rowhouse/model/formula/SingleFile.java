package dev.rowhouse.model.formula;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowhouse.model.field.CellJson;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One file of a file field's cell. */
final class SingleFile extends ObjectValue {
    private final Field files;

    SingleFile(Field files) {
        super("single_file");
        this.files = files;
    }

    @Override
    public void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeRawValue(
                selected == null
                        ? "null"
                        : CellJson.of("[" + selected + "]", files).get(0).toString());
    }

    @Override
    public Sql displayText(Sql cell, Field field) {
        return Sql.of("(? ->> 'visible_name')", cell);
    }
}
