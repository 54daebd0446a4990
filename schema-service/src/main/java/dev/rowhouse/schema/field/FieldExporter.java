package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.WorkspaceExportRun;
import java.util.List;

/** Gives an export the fields of one table, as far as the caller sees them. It does no I/O. */
final class FieldExporter {
    private FieldExporter() {}

    /** Both lists have the same fields in the same order. */
    static void add(TableExport table, List<StoredField> stored, List<Field> fields) {
        Visibility visibility = table.run().visibility();
        ArrayNode list = table.json().putArray(FieldKind.KEY);
        for (int place = 0; place < fields.size(); place++) {
            Field field = fields.get(place);
            StoredField own = stored.get(place);
            if (!visibility.sees(table.scope().ofField(field.id()))) {
                continue;
            }
            if (restsOnHidden(visibility, table.scope(), own, field)) {
                table.warnings()
                        .add("The field " + ExportFormat.quote(field.name())
                                + " was left out, because it rests on something that you have no access to.");
                continue;
            }
            table.fields().add(field.id());
            list.add(describe(own, field));
            noteCells(table, own, field);
        }
    }

    private static boolean restsOnHidden(Visibility visibility, Scope scope, StoredField stored, Field field) {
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
    private static void noteCells(TableExport table, StoredField stored, Field field) {
        WorkspaceExportRun export = table.run();
        if (export.onlyStructure()) {
            return;
        }
        if (!export.admin() && field.is(Trait.SECRET)) {
            table.warnings()
                    .add("The passwords in " + ExportFormat.quote(field.name())
                            + " were left out. Only an admin's export has their hashes.");
            return;
        }
        if (!export.admin() && field.is(ValueKind.PEOPLE)) {
            table.warnings()
                    .add("Everyone but you was left out of " + ExportFormat.quote(field.name())
                            + ". Only an admin's export has the members' email addresses.");
        }
        if (field.hasColumn()
                || (stored.linkedTableId != null
                        && (stored.relatedFieldId == null || stored.id < stored.relatedFieldId))) {
            table.withCells().add(field);
        }
    }
}
