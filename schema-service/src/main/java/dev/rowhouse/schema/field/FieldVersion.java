package dev.rowhouse.schema.field;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.ComputedType;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.computed.ComputedPlanner;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that an edit can change of a field, apart from its cells. */
record FieldVersion(
        String name,
        @Nullable String description,
        @Nullable String externalKey,
        String type,
        boolean unique,
        ObjectNode options,
        @Nullable JoinTable joinTable) {

    static FieldVersion of(StoredField field, FieldTypes types) {
        return new FieldVersion(
                field.name,
                field.description,
                field.externalKey,
                field.type,
                field.isUnique,
                types.named(field.type) instanceof ComputedType
                        ? ResultOptions.withoutResult(field.allOptions(types))
                        : field.allOptions(types),
                field.joinTable().orElse(null));
    }

    /**
     * This version without one earlier edit. What others have changed since stays as it is; if they changed the same
     * thing, the edit cannot be taken back.
     *
     * @param withCells whether the edit set cells aside, which fit only the type that they came from
     */
    FieldVersion without(FieldVersion before, FieldVersion after, boolean withCells) {
        boolean reshapes = withCells || !before.shape().equals(after.shape());
        if (reshapes && !(type.equals(after.type) && Objects.equals(joinTable, after.joinTable))) {
            throw changedSince("type");
        }
        return new FieldVersion(
                pick("name", name, before.name, after.name),
                pickNullable("description", description, before.description, after.description),
                pickNullable("external_key", externalKey, before.externalKey, after.externalKey),
                reshapes ? before.type : type,
                pick(FieldRequest.CONSTRAINTS, unique, before.unique, after.unique),
                reshapes ? optionsWithout(before.options, after.options) : options,
                reshapes ? before.joinTable : joinTable);
    }

    /** A formula whose fields have only been renamed since the other version has not been changed. */
    FieldVersion spelledLike(FieldVersion other, FieldTypes types) {
        if (!(types.named(type) instanceof ComputedType computed
                && type.equals(other.type)
                && ComputedPlanner.sameMeaning(computed, options, other.options))) {
            return this;
        }
        ObjectNode respelled = options.deepCopy();
        computed.definition().forEach(option -> respelled.set(option.key(), other.options.get(option.key())));
        return new FieldVersion(name, description, externalKey, type, unique, respelled, joinTable);
    }

    RowhouseException changedSince(String what) {
        return ErrorCode.ERROR_CHANGED_SINCE.because("The " + (what.equals("type") ? what : Edit.wordFor(what))
                + " of the field \"" + name + "\" has been changed since.");
    }

    private List<Object> shape() {
        return List.of(type, unique, options, Optional.ofNullable(joinTable));
    }

    private ObjectNode optionsWithout(ObjectNode before, ObjectNode after) {
        Set<String> keys = new LinkedHashSet<>();
        Stream.of(before, after).forEach(one -> one.fieldNames().forEachRemaining(keys::add));
        ObjectNode merged = Json.object();
        for (String key : keys) {
            JsonNode value = key.equals(Choices.OPTION.key())
                    ? choicesWithout(options.path(key), before.path(key), after.path(key))
                    : pick(key, options.path(key), before.path(key), after.path(key));
            if (before.has(key)) {
                merged.set(key, value);
            }
        }
        return merged;
    }

    /** Option by option, so that one which someone has added or renamed since is no obstacle. */
    private JsonNode choicesWithout(JsonNode now, JsonNode before, JsonNode after) {
        Map<Long, JsonNode> present = byId(now);
        Map<Long, JsonNode> former = byId(before);
        Map<Long, JsonNode> made = byId(after);
        boolean reordered = !List.copyOf(former.keySet()).equals(List.copyOf(made.keySet()));
        Set<Long> ids = new LinkedHashSet<>((reordered ? former : present).keySet());
        ids.addAll(present.keySet());
        ids.addAll(made.keySet());
        return Json.tree(ids.stream()
                .map(id -> pickNullable(Choices.OPTION.key(), present.get(id), former.get(id), made.get(id)))
                .filter(Objects::nonNull)
                .toList());
    }

    private static Map<Long, JsonNode> byId(JsonNode choices) {
        Map<Long, JsonNode> byId = new LinkedHashMap<>();
        choices.forEach(choice -> byId.put(choice.path("id").asLong(), choice));
        return byId;
    }

    private <T> T pick(String what, T now, T before, T after) {
        return requireNonNull(pickNullable(what, now, before, after));
    }

    private <T> @Nullable T pickNullable(String what, @Nullable T now, @Nullable T before, @Nullable T after) {
        if (Objects.equals(before, after)) {
            return now;
        }
        if (!Objects.equals(now, after) && !Objects.equals(now, before)) {
            throw changedSince(what);
        }
        return before;
    }
}
