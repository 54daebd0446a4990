package dev.rowhouse.schema.view;

import static dev.rowhouse.schema.view.ViewEvent.Type.VIEW_FIELD_OPTIONS_UPDATED;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A change to what a view does with some fields. It touches only the fields and the keys that it names. */
@Singleton
final class FieldOptionsActionType extends AbstractActionType<FieldOptionsActionType.Params> {

    private final ViewAccess access;
    private final EventLog events;

    FieldOptionsActionType(ViewAccess access, EventLog events) {
        super("update_view_field_options", Params.class);
        this.access = access;
        this.events = events;
    }

    /** @param settled the fields whose options the change had to store for the first time */
    record Params(long viewId, Map<Long, Edit> edits, List<FieldId> settled) {}

    /** Gives all the view's field options. */
    Uni<ObjectNode> perform(Caller caller, long viewId, Function<View, Map<FieldId, Options>> requested) {
        return change(caller, viewId, requested, List.of());
    }

    @Override
    public Uni<ObjectNode> undo(Caller caller, Params params) {
        return change(caller, params.viewId(), view -> edited(view, params, Edit::reversed), params.settled());
    }

    @Override
    public Uni<ObjectNode> redo(Caller caller, Params params) {
        return change(caller, params.viewId(), view -> edited(view, params, edit -> edit), List.of());
    }

    private Uni<ObjectNode> change(
            Caller caller, long viewId, Function<View, Map<FieldId, Options>> wanted, List<FieldId> unsettled) {
        return access.change(caller, viewId, (view, scope) -> {
            List<FieldId> settled = view.perField().newFields();
            view.perField().settleNewFields();
            Map<FieldId, Options> changed = wanted.apply(view);
            Map<FieldId, Options> former =
                    changed.keySet().stream().collect(toMap(field -> field, view.perField()::storedOptionsOf));
            view.perField().store(changed);
            view.perField().unsettle(unsettled);
            ViewLimits.checkLength(view.stored().fieldOptions);
            Event event = ViewEvent.of(
                            VIEW_FIELD_OPTIONS_UPDATED,
                            scope,
                            view.stored(),
                            ViewFieldOptions.toJson(former),
                            ViewFieldOptions.toJson(changed))
                    .as(
                            ViewEvent.inView(this, scope, view.stored()),
                            new Params(viewId, edits(former, changed), settled));
            return events.append(caller, event).replaceWith(() -> ViewFieldOptions.toJson(view.fieldOptions()));
        });
    }

    private static Map<Long, Edit> edits(Map<FieldId, Options> former, Map<FieldId, Options> changed) {
        Map<Long, Edit> edits = new HashMap<>();
        former.forEach((field, before) -> edits.put(
                field.value(),
                Edit.between(before.toJson(), requireNonNull(changed.get(field)).toJson())));
        edits.values().removeIf(edit -> edit.after().isEmpty());
        return edits;
    }

    /** A field in the trash gets its options too, since they return with it. One that has been purged has none. */
    private static Map<FieldId, Options> edited(View view, Params params, UnaryOperator<Edit> direction) {
        Map<FieldId, Options> changed = new HashMap<>();
        params.edits().forEach((id, edit) -> {
            FieldId field = new FieldId(id);
            view.refuseIfHidden(field);
            if (view.perField().storesOptionsOf(field)) {
                ObjectNode options = direction
                        .apply(edit)
                        .applyTo(view.perField().storedOptionsOf(field).toJson(), "the field in this view");
                changed.put(field, Options.stored(view.type().fieldOptions(), options));
            }
        });
        return changed;
    }
}
