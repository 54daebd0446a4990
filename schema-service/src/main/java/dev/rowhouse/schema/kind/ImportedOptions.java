package dev.rowhouse.schema.kind;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Option;
import java.util.List;

/** Reads options from an export, which may be older or newer than this installation. */
public final class ImportedOptions {
    private ImportedOptions() {}

    /**
     * Only the keys of these options. One that is null or missing takes its default, as does, with a warning, one that
     * cannot be used.
     */
    public static ObjectNode usable(List<Option<?>> options, JsonNode given, String owner, Warnings warnings) {
        ObjectNode usable = Json.object();
        for (Option<?> option : options) {
            JsonNode value = valueOf(option, given);
            try {
                if (!value.isNull() && !value.isMissingNode()) {
                    option.read(value);
                    usable.set(option.key(), value);
                }
            } catch (InvalidValueException problem) {
                warnings.add("The setting " + option.key() + " of " + owner + " was left out. " + problem.sentence());
            }
        }
        return usable;
    }

    /** Where the API has {@code field} or {@code date_field}, Baserow's exports have {@code field_id} or {@code date_field_id}. */
    public static JsonNode valueOf(Option<?> option, JsonNode given) {
        return given.path(given.has(option.key()) ? option.key() : option.key() + "_id");
    }

    /** A refusal of the API's, as plain sentences. */
    public static String why(RuntimeException refusal) {
        if (refusal instanceof RowhouseException error && !error.body().detail().isTextual()) {
            return String.join(" ", error.body().detail().findValuesAsText("error"));
        }
        return String.valueOf(refusal.getMessage());
    }
}
