package dev.rowhouse.rows.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.file.Thumbnail;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.ViewDefinition;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a visitor gets of a cover's field that the view hides: the picture on the card, and nothing of the other files. */
public final class CoverCell {
    private CoverCell() {}

    /** The view's cover, unless it is among the fields that the reader gets whole. */
    public static Optional<Field> hiddenIn(ViewDefinition view, TableModel model, List<Field> whole) {
        return Optional.ofNullable(view.cover())
                .filter(id -> whole.stream().noneMatch(field -> field.id().equals(id)))
                .flatMap(model::field);
    }

    public static RowShape shapeOf(List<Field> fields, Optional<Field> cover, FieldNaming naming) {
        return new RowShape(Stream.concat(
                        fields.stream().map(field -> RowShape.Cell.of(field, naming)),
                        cover.stream().map(field -> narrowed(RowShape.Cell.of(field, naming))))
                .toList());
    }

    private static RowShape.Cell narrowed(RowShape.Cell whole) {
        return new RowShape.Cell(
                whole.key(), whole.select(), (selected, json) -> write(whole, selected, json), whole.computed());
    }

    private static void write(RowShape.Cell whole, @Nullable String selected, JsonGenerator json) throws IOException {
        String size = Thumbnail.CARD_COVER.key();
        json.writeStartArray();
        try (TokenBuffer files = new TokenBuffer(Json.MAPPER, false)) {
            whole.writer().write(selected, files);
            JsonNode picture = Json.MAPPER.<JsonNode>readTree(files.asParser()).findValue(size);
            if (picture != null) {
                json.writeTree(Json.object().set("thumbnails", Json.object().set(size, picture)));
            }
        }
        json.writeEndArray();
    }
}
