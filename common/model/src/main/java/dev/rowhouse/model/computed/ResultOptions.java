package dev.rowhouse.model.computed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Result;
import dev.rowhouse.model.formula.ValueType;
import dev.rowhouse.model.id.IdKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The options that describe a computed field's result. A display option follows the operands, unless it is among the
 * {@link #CHOSEN}.
 */
public final class ResultOptions {
    private static final Option<JsonNode> TYPE = output("formula_type", "string");
    private static final Option<JsonNode> ITEM_TYPE = output("array_formula_type", "string");
    private static final Option<JsonNode> ERROR = output("error", "string");

    /** Stored under a key of their own, lest a copy or a conversion take them for options that this field owns. */
    private static final Option<JsonNode> CHOICES = output("borrowed_options", "array");

    /** Null until the field has been typed. Whichever display options then differ from the operands' are the chosen. */
    private static final Option<JsonNode> CHOSEN = output("chosen_options", "object");

    private static final List<Option<?>> DISPLAY = Stream.of(ValueType.WHOLE, ValueType.DAY, ValueType.DURATION)
            .flatMap(type -> ValueType.shownBy(type.holder()).stream())
            .<Option<?>>map(ResultOptions::unlessNull)
            .toList();

    /** Clients expect these to be the empty text where they do not apply. */
    private static final Set<String> NEVER_NULL = Set.of("number_prefix", "number_suffix", "number_separator");

    static final List<Option<?>> ALL = Stream.concat(
                    DISPLAY.stream(), Stream.of(TYPE, ITEM_TYPE, ERROR, CHOICES, CHOSEN))
            .toList();

    private ResultOptions() {}

    /** Turns stored options into those that the API has, in place. */
    public static ObjectNode forApi(ObjectNode options) {
        options.remove(List.of(CHOSEN.key(), FormulaFieldType.REFERENCES.key()));
        return options.has(CHOICES.key()) ? options.set(Choices.OPTION.key(), options.remove(CHOICES.key())) : options;
    }

    /** What a lookup's items are the ids of, if of anything. The field need not be compiled. */
    public static Optional<IdKind> idsInItems(Field field) {
        return switch (field.is(Trait.COMPUTED) ? field.get(ITEM_TYPE).asText() : "") {
            case "single_select", "multiple_select" -> Optional.of(IdKind.SELECT_OPTION);
            case "multiple_collaborators" -> Optional.of(IdKind.USER);
            default -> Optional.empty();
        };
    }

    /** Only what a user has set, and not what follows from it and from other fields. */
    public static ObjectNode withoutResult(ObjectNode options) {
        return options.deepCopy()
                .remove(ALL.stream()
                        .filter(option -> !option.equals(CHOSEN))
                        .map(Option::key)
                        .toList());
    }

    /** The options for a reader from whom something that the field reads is hidden. They name no field. */
    public static ObjectNode redacted(ComputedType type) {
        ObjectNode options = Options.stored(type.options(), Json.object()).toJson();
        describeBroken(options, "This field reads something that you may not see.");
        return options;
    }

    /** An option that Rowhouse sets. What a request sends for it is replaced. */
    static Option<JsonNode> output(String key, String jsonType) {
        return new Option<>(
                key,
                NullNode.getInstance(),
                input -> input,
                Json.object().put("readOnly", true).set("type", Json.tree(List.of(jsonType, "null"))));
    }

    /** A display option that a request leaves out stays as it is, and one that it sets to null follows the operands. */
    static void choose(ObjectNode options, JsonNode request, Optional<Field> before) {
        ObjectNode kept = Json.object();
        before.ifPresent(field -> field.get(CHOSEN).forEachEntry(kept::set));
        before.flatMap(CompiledType::of)
                .flatMap(CompiledType::result)
                .ifPresent(result -> kept.setAll(result.type().options()));
        DISPLAY.stream()
                .map(Option::key)
                .filter(key -> !request.has(key))
                .forEach(key -> options.set(key, kept.get(key)));
        options.putNull(CHOSEN.key());
    }

    /** Gives the type as it is to be displayed. */
    static ValueType resolve(ObjectNode options, ValueType inferred) {
        if (!options.path(CHOSEN.key()).isObject()) {
            ObjectNode chosen = displayOptionsIn(options);
            chosen.retain(inferred.options()
                    .propertyStream()
                    .filter(own -> !own.getValue().equals(chosen.get(own.getKey())))
                    .map(Map.Entry::getKey)
                    .toList());
            options.set(CHOSEN.key(), chosen);
        }
        return inferred.with(options.path(CHOSEN.key()));
    }

    static void describe(ObjectNode options, Result result) {
        ValueKind kind = result.type().kind();
        Optional<ValueKind> item = kind == ValueKind.FILES
                ? Optional.of(ValueKind.FILE)
                : Optional.of(kind).filter(one -> result.isList());
        clear(options);
        result.type()
                .options()
                .forEachEntry(
                        (key, value) -> options.set(key.equals(Choices.OPTION.key()) ? CHOICES.key() : key, value));
        options.put(TYPE.key(), item.isPresent() ? "array" : kind.apiName())
                .put(ITEM_TYPE.key(), item.map(ValueKind::apiName).orElse(null));
    }

    static void describeBroken(ObjectNode options, String error) {
        if (!options.path(CHOSEN.key()).isObject()) {
            options.set(CHOSEN.key(), displayOptionsIn(options));
        }
        clear(options);
        options.put(TYPE.key(), "invalid").put(ERROR.key(), error);
    }

    private static ObjectNode displayOptionsIn(JsonNode options) {
        ObjectNode found = Json.object();
        DISPLAY.stream().map(Option::key).filter(options::hasNonNull).forEach(key -> found.set(key, options.get(key)));
        return found;
    }

    private static void clear(ObjectNode options) {
        DISPLAY.forEach(option -> options.put(option.key(), NEVER_NULL.contains(option.key()) ? "" : null));
        options.putNull(ITEM_TYPE.key()).putNull(ERROR.key()).putArray(CHOICES.key());
    }

    private static Option<JsonNode> unlessNull(Option<?> option) {
        ObjectNode schema = option.schema();
        if (schema.get("type").isTextual()) {
            schema.set("type", Json.tree(List.of(schema.get("type").textValue(), "null")));
        }
        if (schema.has("enum")) {
            schema.withArrayProperty("enum").addNull();
        }
        return new Option<>(
                option.key(),
                NullNode.getInstance(),
                input -> input.isNull() ? input : Json.tree(option.read(input)),
                schema);
    }
}
