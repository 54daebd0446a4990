package dev.rowhouse.schema.sharing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.view.FormDefinition;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.field.FieldJson;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.part.BrokenFilters;
import dev.rowhouse.schema.view.part.DecorationKind;
import dev.rowhouse.schema.view.part.GroupByKind;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.part.SortKind;
import dev.rowhouse.schema.view.type.FieldSlot;
import dev.rowhouse.schema.view.type.FormViewType;
import dev.rowhouse.schema.view.type.ViewType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A shared view as visitors see it: with no trace of another table, a member, or a hidden field but the cover's id. */
final class PublicJson {
    /** The options of a field that tell of something outside the view. */
    private static final Pattern PRIVATE_OPTION = Pattern.compile(
            "available_collaborators|has_related_field|link_row_(?!multiple).*|formula|error|rollup_function|(through|target)_field_.*");

    private static final List<Option<?>> FORM_OPTIONS = List.of(
            FormViewType.TITLE,
            FormViewType.DESCRIPTION,
            FormViewType.MODE,
            FormViewType.COVER_IMAGE,
            FormViewType.LOGO_IMAGE,
            FormViewType.SUBMIT_TEXT,
            ViewType.SHOW_LOGO);

    private PublicJson() {}

    static ObjectNode ofView(View view, List<FieldJson> fields) {
        if (view.type().form(view).isPresent()) {
            throw Visit.leadsNowhere();
        }
        StoredView stored = view.stored();
        Set<FieldId> shown = view.visibleFieldOptions().keySet();
        ObjectNode json = Json.object()
                .put("id", stored.slug)
                .put("slug", stored.slug)
                .put("name", stored.name)
                .put("order", stored.position)
                .put("type", stored.type)
                .put("public", stored.isPublic)
                .put("closed", BrokenFilters.close(view));
        json.putObject("table").put("id", 0).put("database_id", 0);
        Options options = view.options();
        json.setAll(options.toJson().remove(List.of(Conditions.FILTER_TYPE.key(), ViewType.FILTERS_DISABLED.key())));
        view.type().fieldSlots().stream()
                .filter(slot -> !slot.equals(FieldSlot.COVER_IMAGE))
                .filter(slot -> options.get(slot.option())
                        .map(FieldId::new)
                        .filter(shown::contains)
                        .isEmpty())
                .forEach(slot -> json.putNull(slot.option().key()));
        json.set("sortings", parts(view, SortKind.class, shown));
        json.set("group_bys", parts(view, GroupByKind.class, shown));
        json.set("decorations", parts(view, DecorationKind.class, shown));
        return Json.object()
                .<ObjectNode>set("view", json)
                .set(
                        "fields",
                        Json.tree(fields.stream().map(PublicJson::ofField).toList()));
    }

    static ObjectNode ofForm(View view, List<FieldJson> fields) {
        FormDefinition form = view.type().form(view).orElseThrow(Visit::leadsNowhere);
        Map<FieldId, FieldJson> byId = fields.stream().collect(toMap(field -> new FieldId(field.id()), field -> field));
        Map<FieldId, Options> asked = view.visibleFieldOptions();
        return view.type()
                .show(Options.stored(FORM_OPTIONS, view.options().toJson()))
                .set(
                        "fields",
                        Json.tree(form.questions().stream()
                                .map(question ->
                                        ofQuestion(question, requireNonNull(byId.get(question.field())), asked))
                                .toList()));
    }

    private static ObjectNode ofQuestion(
            FormDefinition.Question question, FieldJson field, Map<FieldId, Options> asked) {
        Options options = requireNonNull(asked.get(question.field()));
        String label = options.get(FormViewType.LABEL);
        ObjectNode json = options.toJson().put(FormViewType.LABEL.key(), label.isEmpty() ? field.name() : label);
        FormViewType.conditionsAmong(asked.keySet(), options)
                .writeTo(json, FormViewType.CONDITIONS, FormViewType.GROUPS);
        // The form has a description of its own for the field. The table's was written for colleagues.
        ObjectNode shown = ofField(field).putNull("description");
        List<Long> allowed = question.allowedOptions();
        if (allowed != null) {
            shown.withArrayProperty(Choices.OPTION.key())
                    .removeIf(option -> !allowed.contains(option.path("id").asLong()));
        }
        return json.set("field", shown);
    }

    private static ObjectNode ofField(FieldJson field) {
        ObjectNode json = Json.object()
                .put("id", field.id())
                .put("table_id", 0)
                .put("database_id", 0)
                .put("workspace_id", 0)
                .put("name", field.name())
                .put("order", field.order())
                .put("type", field.type())
                .put("primary", field.primary())
                .put("read_only", field.readOnly())
                .put("description", field.description());
        field.options().forEach((key, value) -> {
            if (!PRIVATE_OPTION.matcher(key).matches()) {
                json.set(key, value);
            }
        });
        return json;
    }

    private static JsonNode parts(View view, Class<? extends PartKind> kind, Set<FieldId> shown) {
        return Json.tree(view.parts(kind).stream()
                .flatMap(part -> part.kind().forVisitors(part, view.fields(), shown).stream())
                .map(json -> json.put("view", view.stored().slug))
                .toList());
    }
}
