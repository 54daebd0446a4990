package dev.rowhouse.schema.kind;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.field.FieldJson;
import dev.rowhouse.schema.field.FieldRequest;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.part.FilterKind;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.FormViewType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One table as the caller sees it, in the JSON of an export. It does no I/O. */
public final class TableExport {
    private final ExportRun export;
    private final Scope scope;
    private final Warnings warnings;
    private final ObjectNode json;
    private final Set<FieldId> exported = new HashSet<>();
    private final List<Field> withCells = new ArrayList<>();

    public TableExport(ExportRun export, Scope scope, UserTable table, Warnings warnings) {
        this.export = export;
        this.scope = scope;
        this.warnings = warnings;
        this.json = Json.object().put("id", table.id).put("name", table.name).put("order", table.position);
    }

    public ObjectNode json() {
        return json;
    }

    /** The fields whose cells go into the rows. */
    public List<Field> withCells() {
        return withCells;
    }

    /** Both lists have the same fields in the same order. */
    public void addFields(List<StoredField> stored, List<Field> fields) {
        ArrayNode list = json.putArray("fields");
        for (int place = 0; place < fields.size(); place++) {
            Field field = fields.get(place);
            StoredField own = stored.get(place);
            if (!export.visibility().sees(scope.ofField(field.id()))) {
                continue;
            }
            if (restsOnHidden(own, field)) {
                warnings.add("The field " + ExportFormat.quote(field.name())
                        + " was left out, because it rests on something that you have no access to.");
                continue;
            }
            exported.add(field.id());
            list.add(describe(own, field));
            noteCells(own, field);
        }
    }

    public void addRules(List<FieldOrder> defaultOrder, List<UniqueTogether> constraints) {
        json.set(
                "default_order",
                Json.tree(defaultOrder.stream()
                        .filter(step -> exported.contains(step.field()))
                        .toList()));
        json.set(
                "constraints",
                Json.tree(constraints.stream()
                        .filter(one -> exported.containsAll(one.fieldIds()))
                        .toList()));
    }

    public void addViews(List<View> views, List<PartKind> kinds) {
        ArrayNode list = json.putArray("views");
        views.forEach(view -> list.add(describe(view.seenWith(export.visibility()), kinds)));
    }

    private boolean restsOnHidden(StoredField stored, Field field) {
        Visibility visibility = export.visibility();
        Long related = stored.relatedFieldId;
        return field.link()
                .map(link -> scope.ofTable(link.target()))
                .map(target -> !visibility.sees(target)
                        || (related != null && !visibility.sees(target.ofField(new FieldId(related)))))
                .orElseGet(() -> !visibility.seesSourcesOf(scope, field));
    }

    private static ObjectNode describe(StoredField stored, Field field) {
        ObjectNode json = Json.object()
                .put("id", stored.id)
                .put("type", stored.type)
                .put("name", stored.name)
                .put("order", stored.position)
                .put("primary", stored.isPrimary)
                .put("description", stored.description)
                .put(FieldRequest.EXTERNAL_KEY, stored.externalKey);
        json.set(FieldRequest.CONSTRAINTS, Json.tree(FieldJson.constraints(stored.isUnique)));
        if (field.link().isPresent()) {
            json.put("link_row_related_field_id", stored.relatedFieldId);
        }
        return json.setAll(ResultOptions.forApi(stored.optionsJson()).<ObjectNode>without("error"));
    }

    /** The older end of a link lists its pairs for both. */
    private void noteCells(StoredField stored, Field field) {
        if (export.onlyStructure()) {
            return;
        }
        if (!export.admin() && field.is(Trait.SECRET)) {
            warnings.add("The passwords in " + ExportFormat.quote(field.name())
                    + " were left out. Only an admin's export has their hashes.");
            return;
        }
        if (!export.admin() && field.is(ValueKind.PEOPLE)) {
            warnings.add("Everyone but you was left out of " + ExportFormat.quote(field.name())
                    + ". Only an admin's export has the members' email addresses.");
        }
        if (field.hasColumn()
                || (stored.linkedTableId != null
                        && (stored.relatedFieldId == null || stored.id < stored.relatedFieldId))) {
            withCells.add(field);
        }
    }

    private ObjectNode describe(View view, List<PartKind> kinds) {
        StoredView stored = view.stored();
        ObjectNode json = Json.object()
                .put("id", stored.id)
                .put("type", stored.type)
                .put("name", stored.name)
                .put("order", stored.position)
                .put("public", stored.isPublic)
                .setAll(view.options().toJson());
        for (PartKind kind : kinds) {
            ArrayNode parts = json.putArray(kind.listKey());
            view.parts(kind.getClass())
                    .forEach(part ->
                            parts.add(kind.asItApplies(part, view.fields()).without("view")));
        }
        List<ObjectNode> dormant = view.filters().stream()
                .filter(filter -> !filter.appliesTo(view.fields()))
                .map(filter -> (view.fields().find(filter.field().orElseThrow()).isPresent()
                                ? filter.toJson()
                                : FilterKind.withoutField(filter.toJson()))
                        .<ObjectNode>without("view"))
                .toList();
        if (!dormant.isEmpty()) {
            json.set(FilterKind.BROKEN, Json.tree(dormant));
        }
        ArrayNode fieldOptions = json.putArray("field_options");
        view.fieldOptions()
                .forEach((field, options) ->
                        fieldOptions.addObject().put("field_id", field.value()).setAll(options.toJson()));
        MemberAddresses.rewriteFilters(json, export.people()::addressOf);
        FormViewType.IMAGES.forEach(
                image -> export.addFile(json.path(image.key()).path("name").asText()));
        return json;
    }
}
