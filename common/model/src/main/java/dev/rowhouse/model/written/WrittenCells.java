package dev.rowhouse.model.written;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Link;
import java.util.List;
import java.util.Optional;

/** Reads what is the same in every column: a text, and a list of texts. */
public final class WrittenCells {
    private WrittenCells() {}

    /** A number is a text too, so that it is never taken for the id of an option or a row. */
    public static JsonNode text(JsonNode cell) {
        return cell.isTextual()
                ? cell
                : TextNode.valueOf(cell.isNumber() ? cell.decimalValue().toPlainString() : cell.asText());
    }

    /** The texts in a list of JSON, or between commas. */
    public static List<JsonNode> items(JsonNode cell) {
        String text = text(cell).textValue();
        return jsonList(text).orElseGet(() -> JsonValues.items(TextNode.valueOf(text)));
    }

    /** A link to one row takes its name whole, commas and all. */
    public static List<JsonNode> items(JsonNode cell, Field field) {
        boolean one =
                field.link().filter(Link::single).isPresent() && !cell.asText().matches("(?s)[\"\\[].*");
        return one ? List.of(text(cell)) : items(cell);
    }

    private static Optional<List<JsonNode>> jsonList(String text) {
        try {
            return text.startsWith("[") && text.endsWith("]")
                    ? Optional.of(Json.MAPPER
                            .readTree(text)
                            .valueStream()
                            .map(item -> text(item.has("value") ? item.get("value") : item))
                            .toList())
                    : Optional.empty();
        } catch (JsonProcessingException | NumberFormatException onlyBrackets) {
            return Optional.empty();
        }
    }
}
