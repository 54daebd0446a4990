package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.texts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writing request bodies and picking replies apart. */
public final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    /** A JSON object from keys and values in turn. Unlike {@code Map.of}, it keeps the order and allows null. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            members.put((String) keysAndValues[index], keysAndValues[index + 1]);
        }
        return members;
    }

    public static String write(Object value) {
        return MAPPER.valueToTree(value).toString();
    }

    /** One member of each object, as text or null. */
    public static List<String> texts(Iterable<JsonNode> objects, String key) {
        List<String> values = new ArrayList<>();
        objects.forEach(each ->
                values.add(each.required(key).isNull() ? null : each.get(key).asText()));
        return values;
    }

    public static List<Long> ids(Iterable<JsonNode> objects) {
        return texts(objects, "id").stream().map(Long::valueOf).toList();
    }

    /** A select field's options. */
    public static List<Map<String, Object>> choices(String... values) {
        return Stream.of(values)
                .map(value -> object("value", value, "color", "blue"))
                .toList();
    }

    /** A cell in short: an option, a linked row, a file or a person by its text, and a list as {@code [a, b]}. */
    public static String shown(JsonNode cell) {
        if (cell.isArray()) {
            return cell.valueStream().map(Json::shown).toList().toString();
        }
        if (cell.has("visible_name")) {
            return cell.get("visible_name").asText();
        }
        return cell.isObject() ? cell.path(cell.has("value") ? "value" : "name").asText() : cell.asText();
    }
}
