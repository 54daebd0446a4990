package dev.rowhouse.model.type;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.function.Function;

/**
 * How a table's export reads the cells of one field.
 *
 * @param select SQL for a text, which is null for an empty cell
 * @param items turns that text into the items of a {@link Form#LIST}
 */
public record ExportedCell(Form form, Sql select, Function<String, List<String>> items) {
    public enum Form {
        TEXT,
        /** A displayed number, date or duration. */
        FIGURE,
        /** Plain digits. */
        NUMBER,
        BOOLEAN,
        /** A stored day or instant. */
        DATE,
        LIST
    }

    /** A list is selected as a JSON list of texts. */
    public ExportedCell(Form form, Sql select) {
        this(
                form,
                select,
                list -> Json.read(list, JsonNode.class)
                        .valueStream()
                        .map(item -> item.asText(""))
                        .toList());
    }

    public static ExportedCell of(String row, Field field, boolean typed) {
        return field.typeAs(Exportable.class)
                .map(type -> type.export(row, field, typed))
                .orElseGet(() -> {
                    CommonValue value = field.common(field.cell(row));
                    return field.is(Trait.LIST) ? list(value.asList()) : new ExportedCell(Form.TEXT, value.text());
                });
    }

    /** @param texts a {@code text[]} */
    public static ExportedCell list(Sql texts) {
        return new ExportedCell(Form.LIST, Sql.of("to_json(?)::text", texts));
    }

    /** The cell as it is displayed for {@link Form#FIGURE}, and otherwise as it is stored. Null becomes the type's empty value. */
    public static ExportedCell value(Form form, String row, Field field) {
        Sql text = form == Form.FIGURE ? field.displayText(row) : Sql.of("(?)::text", field.cell(row));
        String empty = field.type().emptyValue();
        return new ExportedCell(form, empty == null ? text : Sql.of("coalesce(?, ?)", text, Sql.literal(empty)));
    }
}
