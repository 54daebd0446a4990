package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.Remapping;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.Outliner;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.ImportedOptions;
import dev.rowhouse.schema.kind.TableImport;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.part.BrokenFilters;
import dev.rowhouse.schema.view.part.FilterKind;
import dev.rowhouse.schema.view.part.Part;
import dev.rowhouse.schema.view.part.PartCopy;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.FormViewType;
import dev.rowhouse.schema.view.type.ViewType;
import dev.rowhouse.schema.view.type.ViewTypes;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes a view with the settings and parts that it has in an export. Each passes the API's checks, or is left out with a
 * warning. A filter that is left out stays as a broken one, so that sharing the view does not show what it held back.
 */
final class ViewImporter {
    private final DatabaseImport into;
    private final Warnings warnings;
    private final Iterator<Long> partIds;
    private final ObjectNode given;
    private final ViewType type;
    private final String owner;
    private final Remapping remapping;
    private View view;

    ViewImporter(
            TableImport table, long id, ViewType type, ObjectNode given, Iterator<Long> partIds, FilterTypes filters) {
        this.into = table.into();
        this.warnings = table.warnings();
        this.partIds = partIds;
        this.given = given;
        this.type = type;
        this.view = View.blank(
                into.scope().ofTable(table.id()),
                type,
                Outliner.name(given, "View"),
                given.path("order").asInt(),
                table.fields());
        this.owner = "the view " + ExportFormat.quote(view.stored().name);
        this.remapping = ViewRemapping.forImport(table, filters, view, owner);
        view.stored().id = into.ids().get(IdKind.VIEW, id);
    }

    View read(List<PartKind> kinds) {
        if (given.path("ownership_type").asText().equals("personal")) {
            warnings.add("Rowhouse has no personal views, so everyone who sees the table sees " + owner + ".");
        }
        given.path(FilterKind.BROKEN)
                .forEach(filter -> given.withArrayProperty("filters").add(filter));
        readOptions();
        kinds.stream()
                .filter(kind -> type.has(kind.terms().feature()))
                .sorted(Comparator.comparing(kind -> !isGroup(kind)))
                .forEach(this::readParts);
        readFieldOptions();
        return view;
    }

    private void readOptions() {
        List<Option<?>> known = ViewTypes.optionsOf(type);
        FormViewType.IMAGES.stream().filter(known::contains).forEach(image -> findImage(image.key()));
        ObjectNode usable = ImportedOptions.usable(known, given, owner, warnings);
        view.stored().options =
                Option.remap(known, usable.deepCopy(), remapping).toString();
        Options options = view.options();
        type.fieldSlots().stream()
                .filter(slot -> usable.has(slot.option().key())
                        && options.get(slot.option()).isEmpty())
                .forEach(slot -> warnings.add("The setting " + slot.option().key() + " of " + owner
                        + " was left out. It must be " + slot.wanted() + "."));
        view.stored().options = options.toJson().toString();
    }

    private void findImage(String key) {
        JsonNode reference = given.path(key);
        Optional<Attachment> image = ExportFormat.require(
                warnings.about("The " + key + " of " + owner), () -> into.run().file(reference));
        given.set(key, image.map(Json::tree).orElse(NullNode.getInstance()));
        if (image.isEmpty() && reference.isObject()) {
            warnings.add("The " + key + " of " + owner + " was left out, because its file is not in the export.");
        }
    }

    /** A group may come before the one that it is in, so all of a kind get their ids, and join the view, before any is checked. */
    private void readParts(PartKind kind) {
        List<JsonNode> items = given.path(kind.listKey())
                .valueStream()
                .limit(kind.terms().most())
                .toList();
        if (given.path(kind.listKey()).size() > items.size()) {
            leaveOut(kind, "A view holds " + kind.terms().most() + " of them at most.");
        }
        List<Long> ids = items.stream().map(item -> newId(kind, item)).toList();
        List<Part> drafts = IntStream.range(0, items.size())
                .mapToObj(place -> draft(kind, ids.get(place), items.get(place)))
                .flatMap(Optional::stream)
                .toList();
        View withGroups = view;
        for (Part draft : isGroup(kind) ? drafts : List.<Part>of()) {
            withGroups = withGroups.with(draft);
        }
        for (Part draft : drafts) {
            settle(draft, isGroup(kind) ? withGroups : view.with(draft));
        }
        if (kind.outlivesItsField()) {
            IntStream.range(0, items.size()).forEach(place -> keepIfLeftOut(kind, ids.get(place), items.get(place)));
        }
    }

    private void keepIfLeftOut(PartKind kind, long id, JsonNode item) {
        if (view.allParts().stream().noneMatch(part -> part.id() == id)) {
            Optional<Long> field = into.ids()
                    .find(
                            IdKind.FIELD,
                            ImportedOptions.valueOf(Conditions.FIELD, item).asLong());
            view = view.with(BrokenFilters.placeholder(kind, id, view, field.orElse(FilterKind.NO_FIELD)));
        }
    }

    private long newId(PartKind kind, JsonNode item) {
        long id = partIds.next();
        if (isGroup(kind)) {
            into.ids().put(IdKind.VIEW_PART.name(), item.path("id").asLong(), id);
        }
        return id;
    }

    private Optional<Part> draft(PartKind kind, long id, JsonNode item) {
        ObjectNode usable =
                ImportedOptions.usable(kind.options(), item, "a " + kind.terms().noun() + " of " + owner, warnings);
        ObjectNode settings = Option.remap(kind.options(), usable.deepCopy(), remapping);
        if (Conditions.lostItsField(settings)
                || !kind.required().stream().allMatch(option -> usable.has(option.key()))) {
            leaveOut(kind, "Its field did not come along, or it lacks a setting.");
            return Optional.empty();
        }
        noteLostConditions(kind.options(), usable, settings);
        return Optional.of(Part.of(new PartCopy(id, view.stored().id, kind.name(), settings).toStored(), kind));
    }

    private void settle(Part draft, View around) {
        PartKind kind = draft.kind();
        try {
            Part fitting = draft.with(kind.asItApplies(draft, view.fields()));
            noteLostConditions(kind.options(), draft.toJson(), fitting.toJson());
            draft.stored().settings = kind.settle(fitting, around).toJson().toString();
            ViewLimits.checkLength(draft.stored().settings);
            view = view.with(Part.of(draft.stored(), kind));
        } catch (RowhouseException | InvalidValueException refusal) {
            leaveOut(kind, ImportedOptions.why(refusal));
        }
    }

    private void readFieldOptions() {
        ObjectNode all = Json.object();
        if (given.path("public").asBoolean()) {
            // A shared view hides the fields that it has no options for, and an unshared one may not.
            view.fields()
                    .all()
                    .forEach(field -> all.putObject(field.id().toString()).put(ViewType.HIDDEN.key(), true));
        }
        for (JsonNode item : given.path("field_options")) {
            into.ids()
                    .find(IdKind.FIELD, item.path("field_id").asLong())
                    .flatMap(id -> view.fields().find(new FieldId(id)))
                    .ifPresent(field -> optionsFor(field, item)
                            .ifPresent(options -> all.set(field.id().toString(), options)));
        }
        try {
            ViewLimits.checkLength(all.toString());
            view.stored().fieldOptions = all.toString();
        } catch (RowhouseException refusal) {
            warnings.add("The settings for the fields of " + owner + " were left out. " + ImportedOptions.why(refusal));
        }
    }

    private Optional<ObjectNode> optionsFor(Field field, JsonNode item) {
        String whose = ExportFormat.quote(field.name()) + " in " + owner;
        ObjectNode usable = ImportedOptions.usable(type.fieldOptions(), item, whose, warnings);
        ObjectNode options = Option.remap(type.fieldOptions(), usable.deepCopy(), remapping);
        try {
            ObjectNode asGiven = options.deepCopy();
            type.dropWhatNoLongerFits(options, field, view.fields());
            asGiven.propertyStream()
                    .filter(entry ->
                            entry.getValue().isValueNode() && !entry.getValue().equals(options.get(entry.getKey())))
                    .findFirst()
                    .ifPresent(entry -> warnings.add("The setting " + entry.getKey() + " of " + whose
                            + " was left out. It does not fit the field."));
            noteLostConditions(type.fieldOptions(), usable, options);
            type.settle(options, field, view.fields());
            return Optional.of(Options.stored(type.fieldOptions(), options).toJson());
        } catch (RowhouseException | InvalidValueException refusal) {
            warnings.add("The settings of " + whose + " were left out. " + ImportedOptions.why(refusal));
            return Optional.empty();
        }
    }

    private void noteLostConditions(List<Option<?>> options, ObjectNode before, ObjectNode after) {
        if (ViewRemapping.fieldsNamed(options, after) < ViewRemapping.fieldsNamed(options, before)) {
            warnings.add("A colour or a condition in " + owner
                    + " was left out, because its field did not come along or does not fit it.");
        }
    }

    private void leaveOut(PartKind kind, String why) {
        warnings.add("A " + kind.terms().noun() + " of " + owner + " was left out. " + why);
    }

    private static boolean isGroup(PartKind kind) {
        return kind.groupOption().isPresent() && !kind.options().contains(Conditions.FIELD);
    }
}
