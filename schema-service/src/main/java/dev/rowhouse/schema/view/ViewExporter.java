package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.Remapping;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.kind.WorkspaceExportRun;
import dev.rowhouse.schema.view.part.FilterKind;
import dev.rowhouse.schema.view.part.Part;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.FormViewType;
import java.util.List;
import java.util.Optional;

/** Gives a view the JSON that it has in an export. It does no I/O. */
final class ViewExporter {
    private ViewExporter() {}

    static ObjectNode describe(View view, WorkspaceExportRun export, List<PartKind> kinds, FilterTypes filters) {
        Remapping addresses = new ViewRemapping(
                (kind, id) -> Optional.of(id), filters, view.fields()::find, export.people()::addressOf, id -> id);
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
            for (Part part : view.parts(kind.getClass())) {
                parts.add(Option.remap(
                        kind.options(), kind.asItApplies(part, view.fields()).without("view"), addresses));
            }
        }
        for (Part filter : view.filters()) {
            if (!filter.appliesTo(view.fields())) {
                ObjectNode settings =
                        Option.remap(filter.kind().options(), filter.toJson().without("view"), addresses);
                boolean hasField = filter.field().flatMap(view.fields()::find).isPresent();
                json.withArrayProperty(FilterKind.BROKEN).add(hasField ? settings : FilterKind.withoutField(settings));
            }
        }
        ArrayNode fieldOptions = json.putArray("field_options");
        view.fieldOptions()
                .forEach((field, options) -> fieldOptions
                        .addObject()
                        .put("field_id", field.value())
                        .setAll(Option.remap(view.type().fieldOptions(), options.toJson(), addresses)));
        FormViewType.IMAGES.forEach(
                image -> export.addFile(json.path(image.key()).path("name").asText()));
        return json;
    }
}
