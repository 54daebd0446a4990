package dev.rowhouse.schema.sync;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.FieldRequest;
import java.util.List;
import java.util.function.Function;

/**
 * One entry of an outside system's list, held against the field that has its key.
 *
 * @param index its place in the list
 * @param present blank if no field has the key
 * @param body the entry as the field routes would take it
 * @param reshapes whether it changes the present field's type, options or constraint
 */
record ListedField(int index, String key, StoredField present, ObjectNode body, Label label, boolean reshapes) {
    /** These ask for something to be done once, so the same sync again would not leave things as they are. */
    private static final List<String> ONE_OFF_KEYS = List.of("date_force_timezone_offset", "view_id");

    static ListedField read(int index, JsonNode entry, Function<String, StoredField> byKey, FieldTypes types) {
        if (!(entry instanceof ObjectNode sent)) {
            throw Problems.at(
                    List.of("fields", Integer.toString(index)), new InvalidValueException("This must be an object."));
        }
        try {
            String key = keyOf(sent);
            StoredField present = byKey.apply(key);
            ObjectNode body = OptionMatching.withIds(sent.deepCopy().remove(ONE_OFF_KEYS), present);
            FieldRequest request = new FieldRequest(body, present);
            FieldDefinition draft = request.draft(types);
            Label label = new Label(FieldNames.checkNotReserved(draft.name()), request.description());
            return new ListedField(
                    index, key, present, body, label, present.id != null && !hasShape(present, draft, types));
        } catch (RowhouseException refusal) {
            throw locate(index, refusal);
        }
    }

    boolean isNew() {
        return present.id == null;
    }

    boolean relabels() {
        return !isNew() && !label.equals(Label.of(present));
    }

    /** Makes a refusal say which entry it is about. */
    Throwable locate(Throwable failure) {
        return failure instanceof RowhouseException refusal ? locate(index, refusal) : failure;
    }

    static RowhouseException locate(int index, RowhouseException refusal) {
        JsonNode detail = refusal.body().detail();
        if (detail.isTextual()) {
            return refusal.code().because("Entry " + index + " of the fields: " + detail.textValue());
        }
        ObjectNode nested = Json.object();
        nested.putObject("fields").set(Integer.toString(index), detail);
        return new RowhouseException(refusal.code(), nested);
    }

    private static String keyOf(ObjectNode entry) {
        String key = new FieldRequest(entry, new StoredField()).externalKey();
        if (key == null) {
            throw Problems.at(FieldRequest.EXTERNAL_KEY, InvalidValueException.required());
        }
        return key;
    }

    private static boolean hasShape(StoredField field, FieldDefinition draft, FieldTypes types) {
        return field.type.equals(draft.type())
                && field.isUnique == draft.unique()
                && field.allOptions(types).equals(Json.read(draft.options().toString(), ObjectNode.class));
    }
}
