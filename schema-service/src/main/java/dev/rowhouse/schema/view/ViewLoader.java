package dev.rowhouse.schema.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.view.part.Part;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns stored views into {@link View}s, with a fixed number of queries however many there are. */
@Singleton
public final class ViewLoader {
    private final FieldLoader fields;
    private final ViewTypes types;
    private final Map<String, PartKind> kinds;

    ViewLoader(FieldLoader fields, ViewTypes types, @All List<PartKind> kinds) {
        this.fields = fields;
        this.types = types;
        this.kinds = kinds.stream().collect(toMap(PartKind::name, kind -> kind));
    }

    public Uni<View> live(long id, Scope scope) {
        return StoredView.live(id)
                .chain(stored -> stored.tableId == scope.tableId()
                        ? load(stored, scope)
                        : Async.failure(ViewDefinition.missing(id)));
    }

    public Uni<List<View>> liveIn(Scope scope) {
        return StoredView.liveIn(scope.table()).chain(stored -> load(stored, scope));
    }

    Uni<View> load(StoredView stored, Scope scope) {
        return load(List.of(stored), scope).map(one -> one.get(0));
    }

    Uni<List<View>> load(List<StoredView> views, Scope scope) {
        return load(views, scope, Visibility.EVERYTHING);
    }

    Uni<List<View>> load(List<StoredView> views, Scope scope, Visibility visibility) {
        if (views.isEmpty()) {
            return Async.item(List.of());
        }
        return StoredField.liveIn(scope.table())
                .chain(stored -> fields.load(stored, scope)
                        .map(live -> new TableFields(live, otherEnds(stored), scope, visibility)))
                .chain(live -> StoredPart.of(views.stream().map(view -> view.id).toList())
                        .map(parts -> assemble(views, live, parts)));
    }

    private static Map<JoinTable, FieldId> otherEnds(List<StoredField> fields) {
        Map<JoinTable, FieldId> ends = new HashMap<>();
        for (StoredField field : fields) {
            Long related = field.relatedFieldId;
            if (related != null) {
                field.joinTable().ifPresent(pairs -> ends.put(pairs, new FieldId(related)));
            }
        }
        return ends;
    }

    private List<View> assemble(List<StoredView> views, TableFields live, List<StoredPart> parts) {
        Map<Long, List<Part>> byView = parts.stream()
                .map(part -> Part.of(part, requireNonNull(kinds.get(part.kind))))
                .collect(groupingBy(part -> part.stored().viewId));
        return views.stream()
                .map(view -> new View(view, types.named(view.type), live, byView.getOrDefault(view.id, List.of())))
                .toList();
    }
}
