package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.platform.action.Edit;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.view.part.Part;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.ViewType;
import dev.rowhouse.schema.view.type.ViewTypes;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A stored view, read against its table's live fields. What names a trashed field stays stored and is left out here,
 * so it returns with the field. So does what names a field that is hidden from the reader.
 */
public final class View {
    private final StoredView stored;
    private final ViewType type;
    private final TableFields fields;
    private final List<Part> parts;
    private final ObjectNode storedFieldOptions;

    View(StoredView stored, ViewType type, TableFields fields, List<Part> parts) {
        this(stored, type, fields, parts, Json.read(stored.fieldOptions, ObjectNode.class));
    }

    private View(
            StoredView stored, ViewType type, TableFields fields, List<Part> parts, ObjectNode storedFieldOptions) {
        this.stored = stored;
        this.type = type;
        this.fields = fields;
        this.parts = parts;
        this.storedFieldOptions = storedFieldOptions;
    }

    /** One that is not stored yet and has no settings, in a table with these fields. */
    public static View blank(Scope table, ViewType type, String name, int position, List<Field> fields) {
        return new View(
                StoredView.blank(table.table(), type.name(), name, position),
                type,
                new TableFields(fields, Map.of(), table, Visibility.EVERYTHING),
                List.of());
    }

    public static RowhouseException restsOnHiddenField() {
        return ErrorCode.PERMISSION_DENIED.because("This setting rests on a field that you have no access to.");
    }

    /** The same view, as another reader sees it. A change to either is a change to both. */
    public View seenWith(Visibility visibility) {
        return new View(stored, type, fields.seenWith(visibility), parts, storedFieldOptions);
    }

    /** The same view, with nothing hidden. */
    public View whole() {
        return seenWith(Visibility.EVERYTHING);
    }

    public void refuseIfHidden(FieldId field) {
        if (fields.hides(field)) {
            throw restsOnHiddenField();
        }
    }

    /** A link shows the same to everyone, so only someone from whom nothing is hidden may decide what that is. */
    void checkSharing() {
        if (stored.isPublic && !fields.hidesNothing()) {
            throw ErrorCode.PERMISSION_DENIED.because(
                    "Only someone who sees all the fields, rows and links of a table may share its views, or change a shared one.");
        }
    }

    public StoredView stored() {
        return stored;
    }

    public ViewType type() {
        return type;
    }

    public TableFields fields() {
        return fields;
    }

    /** The options that every view has, and its type's. */
    public Options options() {
        ObjectNode options = Json.read(stored.options, ObjectNode.class);
        type.fieldSlots().forEach(slot -> slot.clearIfUnfit(options, fields));
        return Options.stored(ViewTypes.optionsOf(type), options);
    }

    /** Those that do not apply at present too. */
    public List<Part> allParts() {
        return parts;
    }

    /** The parts of one kind that apply, in the order in which they do. */
    public List<Part> parts(Class<? extends PartKind> kind) {
        return parts.stream()
                .filter(part -> kind.isInstance(part.kind()) && part.appliesTo(fields))
                .sorted(Comparator.comparingLong(part -> part.kind().rank(part)))
                .toList();
    }

    /** The view as it would be with this part added, or in place of its former self. */
    public View with(Part part) {
        return new View(
                stored,
                type,
                fields,
                Stream.concat(parts.stream().filter(other -> other.id() != part.id()), Stream.of(part))
                        .toList());
    }

    /** Each live field's options, in the view's order. */
    public Map<FieldId, Options> fieldOptions() {
        boolean showsNewFields = type.showsNewFields() && !stored.isPublic && !whole().hidesAField();
        Map<FieldId, Options> ordered = new LinkedHashMap<>();
        fields.all().stream()
                .map(field -> Map.entry(field.id(), optionsOf(field, showsNewFields)))
                .sorted(Comparator.comparing(entry -> entry.getValue().get(ViewType.ORDER)))
                .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
        return ordered;
    }

    /** Those of the fields that it shows. */
    public Map<FieldId, Options> visibleFieldOptions() {
        Map<FieldId, Options> options = fieldOptions();
        options.values().removeIf(one -> !type.shows(one));
        return options;
    }

    /** Stores these fields' options, and keeps the other fields'. */
    void store(Map<FieldId, Options> changed) {
        stored.fieldOptions = storedFieldOptions.setAll(toJson(changed)).toString();
    }

    /** Makes lasting what a field's conversion has taken from its options, so that converting back shows no more. */
    Optional<Edit> refit(FieldId field) {
        if (!(storedFieldOptions.get(field.toString()) instanceof ObjectNode before)) {
            return Optional.empty();
        }
        Options after = optionsOf(fields.require(field), false);
        store(Map.of(field, after));
        return Optional.of(Edit.between(before, after.toJson()))
                .filter(edit -> !edit.after().isEmpty());
    }

    /** Takes back what {@link #refit} did, unless those options have been changed since. */
    void unfit(FieldId field, Edit edit) {
        if (storedFieldOptions.get(field.toString()) instanceof ObjectNode present
                && edit.reversed().fits(present)) {
            store(Map.of(
                    field, Options.stored(type.fieldOptions(), edit.reversed().applyTo(present, "the field"))));
        }
    }

    /** Drops the options of a field that is gone for good. */
    void forget(FieldId field) {
        if (storedFieldOptions.remove(field.toString()) != null) {
            store(Map.of());
        }
    }

    /** Stores what is shown at present, so that only later fields count as new. */
    void settleNewFields() {
        storedFieldOptions.setAll(newFieldOptions());
        store(Map.of());
    }

    /** The options as {@link #settleNewFields} would store them. */
    String settledFieldOptions() {
        return storedFieldOptions.deepCopy().setAll(newFieldOptions()).toString();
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
        View without = new View(
                stored, type, fields, parts, storedFieldOptions.deepCopy().remove(keys));
        if (toJson(without.whole().fieldOptions()).equals(toJson(whole().fieldOptions()))) {
            storedFieldOptions.remove(keys);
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
        return storedFieldOptions.has(field.toString());
    }

    /** With whatever does not apply at present. */
    Options storedOptionsOf(FieldId field) {
        return Options.stored(type.fieldOptions(), storedFieldOptions.path(field.toString()));
    }

    static ObjectNode toJson(Map<FieldId, Options> options) {
        ObjectNode json = Json.object();
        options.forEach((field, one) -> json.set(field.toString(), one.toJson()));
        return json;
    }

    private ObjectNode newFieldOptions() {
        Map<FieldId, Options> options = whole().fieldOptions();
        options.keySet().removeIf(this::storesOptionsOf);
        return toJson(options);
    }

    private boolean hidesAField() {
        return fields.all().stream()
                .anyMatch(field -> storedFieldOptions
                        .path(field.id().toString())
                        .path(ViewType.HIDDEN.key())
                        .asBoolean());
    }

    private Options optionsOf(Field field, boolean showsNewFields) {
        ObjectNode options = storedFieldOptions.get(field.id().toString()) instanceof ObjectNode own
                ? own.deepCopy()
                : Json.object().put(ViewType.HIDDEN.key(), !showsNewFields);
        type.dropWhatNoLongerFits(options, field, fields);
        return Options.stored(type.fieldOptions(), options);
    }
}
