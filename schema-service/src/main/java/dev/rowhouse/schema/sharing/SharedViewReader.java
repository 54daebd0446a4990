package dev.rowhouse.schema.sharing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.files.attachment.VisitorFiles;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.sharing.Visitors;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.FieldDescriber;
import dev.rowhouse.schema.field.FieldJson;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.ViewLoader;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Loads a view for a visitor whom the permission managers let in. */
@Singleton
record SharedViewReader(
        Database database, Visitors visitors, Permissions permissions, ViewLoader loader, FieldDescriber describer) {
    /** @param toJson is given the fields that the view shows, in the table's order */
    Uni<ObjectNode> read(HttpServerRequest request, String slug, BiFunction<View, List<FieldJson>, ObjectNode> toJson) {
        VisitorFiles.fromNowOn();
        return visitors.identify(request, slug)
                .call(visitor -> permissions.require(visitor.caller(), Operation.READ_SHARED_VIEW, visitor.scope()))
                .chain(visitor -> database.snapshot(() -> confirm(request, slug, visitor)
                        .chain(() -> loader.live(visitor.visit().viewId(), visitor.scope()))
                        .chain(view -> shownFields(view, visitor.scope()).map(fields -> toJson.apply(view, fields)))))
                .onFailure()
                .transform(Visitors::withoutIds);
    }

    /** A link that ended while the managers were deciding must not show what came after. */
    private Uni<Void> confirm(HttpServerRequest request, String slug, Visitors.Visitor admitted) {
        return visitors.identify(request, slug)
                .chain(now ->
                        now.visit().equals(admitted.visit()) ? Async.done() : Async.failure(Visit.leadsNowhere()));
    }

    private Uni<List<FieldJson>> shownFields(View view, Scope scope) {
        Set<FieldId> shown = view.visibleFieldOptions().keySet();
        return StoredField.liveIn(scope.table())
                .map(all -> all.stream()
                        .filter(field -> shown.contains(field.fieldId()))
                        .toList())
                .chain(fields -> describer.describe(fields, scope));
    }
}
