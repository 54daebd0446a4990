package dev.rowhouse.model.field;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.Remapping;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A select field's options, which the API calls {@code select_options}. */
public final class Choices {
    public static final Option<Choices> OPTION =
            new Option<>("select_options", new Choices(List.of()), Choices::read, schema()).remappedBy(Choices::remap);

    private final List<Choice> all;
    private final Map<Long, Choice> byId = new HashMap<>();
    private final Map<String, Choice> byValue = new HashMap<>();

    /** @param id 0 or negative in a request, for an option that is to be made */
    public record Choice(long id, String value, String color) {
        public void write(JsonGenerator json) throws IOException {
            json.writeStartObject();
            json.writeNumberField("id", id);
            json.writeStringField("value", value);
            json.writeStringField("color", color);
            json.writeEndObject();
        }
    }

    public Choices(List<Choice> all) {
        this.all = List.copyOf(all);
        for (Choice choice : all) {
            if (byId.put(choice.id(), choice) != null && choice.id() != 0) {
                throw new InvalidValueException("The id " + choice.id() + " is used for two options.");
            }
            byValue.putIfAbsent(choice.value(), choice);
        }
    }

    @JsonValue
    public List<Choice> all() {
        return all;
    }

    public List<Long> ids() {
        return all.stream().map(Choice::id).toList();
    }

    public Optional<Choice> withId(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The option that a client names by its id, by its exact text, or as the API showed it. */
    public Choice named(JsonNode input) {
        JsonNode name = input.isObject() ? input.path("id") : input;
        if (!name.isTextual() && !name.isIntegralNumber()) {
            throw new InvalidValueException("This must be the id or the text of one of the field's options.");
        }
        Optional<Choice> choice = name.isTextual()
                ? Optional.ofNullable(byValue.get(name.textValue().strip()))
                : withId(JsonValues.id(name));
        return choice.orElseThrow(() ->
                new InvalidValueException("invalid_option", "The field has no option " + JsonValues.quote(name) + "."));
    }

    /** Each option's id by its text, and by that text in lower case where no option is spelled so. */
    public Map<String, Long> idsByText() {
        Map<String, Long> ids = new HashMap<>();
        all.forEach(choice -> ids.putIfAbsent(choice.value(), choice.id()));
        all.forEach(choice -> ids.putIfAbsent(choice.value().toLowerCase(Locale.ROOT), choice.id()));
        return ids;
    }

    public Map<Long, String> textsById() {
        return all.stream().collect(toMap(Choice::id, Choice::value));
    }

    private static Choices read(JsonNode input) {
        if (!input.isArray() || input.size() > Limits.SELECT_OPTIONS) {
            throw new InvalidValueException("This must be a list of at most " + Limits.SELECT_OPTIONS + " options.");
        }
        return new Choices(input.valueStream().map(Choices::readChoice).toList());
    }

    private static void remap(ObjectNode options, Remapping ids) {
        options.get(OPTION.key()).forEach(choice -> ids.replace((ObjectNode) choice, "id", IdKind.SELECT_OPTION));
    }

    private static Choice readChoice(JsonNode input) {
        if (!input.hasNonNull("value") || !input.hasNonNull("color")) {
            throw new InvalidValueException("required", "Each option needs a value and a color.");
        }
        return new Choice(
                input.hasNonNull("id") ? readId(input.get("id")) : 0,
                JsonValues.text(input.get("value"), Limits.NAME_LENGTH),
                JsonValues.text(input.get("color"), Limits.NAME_LENGTH));
    }

    public static long readId(JsonNode input) {
        return JsonValues.integer(input, -Long.MAX_VALUE, Long.MAX_VALUE);
    }

    private static ObjectNode schema() {
        ObjectNode text = Option.schemaOf("string").put("maxLength", Limits.NAME_LENGTH);
        ObjectNode item = Option.schemaOf("object").set("required", Json.tree(List.of("value", "color")));
        item.putObject("properties")
                .<ObjectNode>set("id", Option.schemaOf("integer"))
                .<ObjectNode>set("value", text)
                .set("color", text);
        return Option.schemaOf("array").put("maxItems", Limits.SELECT_OPTIONS).set("items", item);
    }
}
