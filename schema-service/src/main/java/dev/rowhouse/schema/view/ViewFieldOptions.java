package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.view.type.ViewType;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a view does with each field. A field that it has no options stored for is new to it, and is shown or hidden by a
 * rule until it is settled. Changes go straight into the stored view.
 */
final class ViewFieldOptions {
    private final StoredView stored;
    private final ViewType type;
    private final TableFields fields;
    private final ObjectNode json;

    ViewFieldOptions(StoredView stored, ViewType type, TableFields fields) {
        this(stored, type, fields, Json.read(stored.fieldOptions, ObjectNode.class));
    }

    private ViewFieldOptions(StoredView stored, ViewType type, TableFields fields, ObjectNode json) {
        this.stored = stored;
        this.type = type;
        this.fields = fields;
        this.json = json;
    }

    /** The same options, for a reader who sees these fields. A change to either is a change to both. */
    ViewFieldOptions seenAmong(TableFields others) {
        return new ViewFieldOptions(stored, type, others, json);
    }

    /** Each live field's options, in the view's order. */
    Map<FieldId, Options> all() {
        boolean showsNewFields = type.showsNewFields() && !stored.isPublic && !whole().hidesAField();
        Map<FieldId, Options> ordered = new LinkedHashMap<>();
        fields.all().stream()
                .map(field -> Map.entry(field.id(), optionsOf(field, showsNewFields)))
                .sorted(Comparator.comparing(entry -> entry.getValue().get(ViewType.ORDER)))
                .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
        return ordered;
    }

    /** Stores these fields' options, and keeps the other fields'. */
    void store(Map<FieldId, Options> changed) {
        stored.fieldOptions = json.setAll(toJson(changed)).toString();
    }

    /** Makes lasting what a field's conversion has taken from its options, so that converting back shows no more. */
    Optional<Edit> refit(FieldId field) {
        if (!(json.get(field.toString()) instanceof ObjectNode before)) {
            return Optional.empty();
        }
        Options after = optionsOf(fields.require(field), false);
        store(Map.of(field, after));
        return Optional.of(Edit.between(before, after.toJson()))
                .filter(edit -> !edit.after().isEmpty());
    }

    /** Takes back what {@link #refit} did, unless those options have been changed since. */
    void undoRefit(FieldId field, Edit edit) {
        if (json.get(field.toString()) instanceof ObjectNode present
                && edit.reversed().fits(present)) {
            store(Map.of(
                    field, Options.stored(type.fieldOptions(), edit.reversed().applyTo(present, "the field"))));
        }
    }

    /** Drops the options of a field that is gone for good. */
    void forget(FieldId field) {
        if (json.remove(field.toString()) != null) {
            store(Map.of());
        }
    }

    /** Stores what is shown at present, so that only later fields count as new. */
    void settleNewFields() {
        json.setAll(newFieldOptions());
        store(Map.of());
    }

    /** The options as {@link #settleNewFields} would store them. */
    String settledJson() {
        return json.deepCopy().setAll(newFieldOptions()).toString();
    }

    /** Lets these fields count as new again, unless that would change what the view does with them. */
    void unsettle(List<FieldId> settled) {
        if (settled.isEmpty()) {
            return;
        }
        List<String> keys = settled.stream()
                .filter(field -> whole().fields.find(field).isPresent())
                .map(FieldId::toString)
                .toList();
        ViewFieldOptions without =
                new ViewFieldOptions(stored, type, fields, json.deepCopy().remove(keys));
        if (toJson(without.whole().all()).equals(toJson(whole().all()))) {
            json.remove(keys);
            store(Map.of());
        }
    }

    /** The live fields, hidden ones too, for which it has no options stored. */
    List<FieldId> newFields() {
        return whole().fields.all().stream()
                .map(Field::id)
                .filter(field -> !storesOptionsOf(field))
                .toList();
    }

    boolean storesOptionsOf(FieldId field) {
        return json.has(field.toString());
    }

    /** With whatever does not apply at present. */
    Options storedOptionsOf(FieldId field) {
        return Options.stored(type.fieldOptions(), json.path(field.toString()));
    }

    static ObjectNode toJson(Map<FieldId, Options> options) {
        ObjectNode byId = Json.object();
        options.forEach((field, one) -> byId.set(field.toString(), one.toJson()));
        return byId;
    }

    private ViewFieldOptions whole() {
        return seenAmong(fields.seenWith(Visibility.EVERYTHING));
    }

    private ObjectNode newFieldOptions() {
        Map<FieldId, Options> options = whole().all();
        options.keySet().removeIf(this::storesOptionsOf);
        return toJson(options);
    }

    private boolean hidesAField() {
        return fields.all().stream()
                .anyMatch(field -> json.path(field.id().toString())
                        .path(ViewType.HIDDEN.key())
                        .asBoolean());
    }

    private Options optionsOf(Field field, boolean showsNewFields) {
        ObjectNode options = json.get(field.id().toString()) instanceof ObjectNode own
                ? own.deepCopy()
                : Json.object().put(ViewType.HIDDEN.key(), !showsNewFields);
        type.dropWhatNoLongerFits(options, field, fields);
        return Options.stored(type.fieldOptions(), options);
    }
}
