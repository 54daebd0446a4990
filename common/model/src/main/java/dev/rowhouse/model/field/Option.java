package dev.rowhouse.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.Remapping;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One setting of a field type: its key, its default, how to read it, and the JSON Schema that describes it. */
public final class Option<T> {
    private final String key;
    private final T fallback;
    private final Function<JsonNode, T> reader;
    private final ObjectNode schema;
    private final BiConsumer<ObjectNode, Remapping> remapper;

    public Option(String key, T fallback, Function<JsonNode, T> reader, ObjectNode schema) {
        this(key, fallback, reader, schema, (options, ids) -> {});
    }

    private Option(
            String key,
            T fallback,
            Function<JsonNode, T> reader,
            ObjectNode schema,
            BiConsumer<ObjectNode, Remapping> remapper) {

        this.key = key;
        this.fallback = fallback;
        this.reader = reader;
        this.schema = schema;
        this.remapper = remapper;
    }

    /** Off unless set. Null counts as off, because Baserow hands out null for some flags. */
    public static Option<Boolean> flag(String key) {
        return flag(key, false);
    }

    public static Option<Boolean> flag(String key, boolean fallback) {
        return new Option<>(
                key, fallback, input -> input.isNull() ? fallback : JsonValues.bool(input), schemaOf("boolean"));
    }

    public static Option<Integer> integer(String key, int fallback, int least, int most) {
        ObjectNode schema = schemaOf("integer").put("minimum", least).put("maximum", most);
        return new Option<>(key, fallback, input -> (int) JsonValues.integer(input, least, most), schema);
    }

    public static Option<String> text(String key, int maxLength) {
        ObjectNode schema = schemaOf("string").put("maxLength", maxLength);
        return new Option<>(key, "", input -> input.isNull() ? "" : JsonValues.text(input, maxLength), schema);
    }

    /** Text that cannot be empty. */
    public static Option<String> word(String key, String fallback, int maxLength) {
        ObjectNode schema = schemaOf("string").put("minLength", 1).put("maxLength", maxLength);
        return new Option<>(key, fallback, input -> JsonValues.filledText(input, maxLength), schema);
    }

    /** The first choice is the default. */
    public static Option<String> choice(String key, String... choices) {
        ObjectNode schema = schemaOf("string").set("enum", Json.tree(choices));
        return new Option<>(key, choices[0], input -> JsonValues.choice(input, List.of(choices)), schema);
    }

    /** Null in the API unless set; the empty text unsets it too. */
    public static <T> Option<Optional<T>> optional(String key, String jsonType, Function<JsonNode, T> reader) {
        ObjectNode schema = Json.object().set("type", Json.tree(List.of(jsonType, "null")));
        return new Option<>(
                key,
                Optional.empty(),
                input -> JsonValues.isBlank(input) ? Optional.empty() : Optional.of(reader.apply(input)),
                schema);
    }

    /** Names one thing by its id, or nothing. */
    public static Option<Optional<Long>> id(String key, IdKind kind) {
        return optional(key, "integer", JsonValues::id).holding(kind);
    }

    public static ObjectNode schemaOf(String jsonType) {
        return Json.object().put("type", jsonType);
    }

    /** Declares that the value is an id, or a list of ids, which copies and imports must replace. */
    public Option<T> holding(IdKind kind) {
        return remappedBy((options, ids) -> ids.replace(options, key, kind));
    }

    /** For ids that lie deeper, or depend on another option. The remapper changes the object that the option is in. */
    public Option<T> remappedBy(BiConsumer<ObjectNode, Remapping> other) {
        return new Option<>(key, fallback, reader, schema, other);
    }

    /** Replaces, in place and in the options' order, the ids that they hold. */
    public static ObjectNode remap(List<Option<?>> options, ObjectNode json, Remapping ids) {
        options.stream()
                .filter(option -> json.hasNonNull(option.key))
                .forEach(option -> option.remapper.accept(json, ids));
        return json;
    }

    public String key() {
        return key;
    }

    public ObjectNode schema() {
        return schema.deepCopy().set("default", Json.tree(fallback));
    }

    /** @throws InvalidValueException if the option cannot take this value */
    public T read(JsonNode input) {
        return input.isMissingNode() ? fallback : reader.apply(input);
    }
}
