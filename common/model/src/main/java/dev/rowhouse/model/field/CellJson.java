package dev.rowhouse.model.field;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** One cell as the API shows it, for where it is not part of a row. */
public final class CellJson {
    private CellJson() {}

    /** @param selected what {@link FieldType#select} gave */
    public static JsonNode of(@Nullable String selected, Field field) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.MAPPER.createGenerator(text)) {
            field.type().write(selected, field, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Json.read(text.toString(), JsonNode.class);
    }
}
