package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.platform.action.Edit;
import dev.rowhouse.schema.view.type.FieldSlot;
import dev.rowhouse.schema.view.type.ViewTypes;
import java.util.List;
import java.util.function.Consumer;

/**
 * A change to a view's own settings: the params of undoing it.
 *
 * @param settled the fields whose options the change had to store for the first time
 */
public record ViewEdit(long viewId, Edit edit, List<FieldId> settled) {

    private static final String NAME = "name";
    private static final String PUBLIC = "public";
    private static final String SLUG = "slug";
    private static final String PASSWORD = "public_view_password";

    /** Makes the change and notes what it did. */
    static ViewEdit of(View view, Consumer<View> change) {
        ObjectNode before = settingsOf(view);
        List<FieldId> unsettled = view.perField().newFields();
        change.accept(view);
        return new ViewEdit(
                view.stored().id,
                Edit.between(before, settingsOf(view)),
                view.perField().newFields().isEmpty() ? unsettled : List.of());
    }

    void undo(View view) {
        apply(edit.reversed(), view);
        view.perField().unsettle(settled);
    }

    void redo(View view) {
        apply(edit, view);
    }

    private static void apply(Edit edit, View view) {
        ObjectNode settings = edit.applyTo(settingsOf(view), "the view");
        for (FieldSlot slot : view.type().fieldSlots()) {
            slot.option()
                    .read(edit.after().path(slot.option().key()))
                    .map(FieldId::new)
                    .ifPresent(view::refuseIfHidden);
        }
        if (edit.touches(PUBLIC)) {
            view.perField().settleNewFields();
        }
        StoredView stored = view.stored();
        stored.name = settings.get(NAME).textValue();
        stored.isPublic = settings.get(PUBLIC).booleanValue();
        stored.slug = settings.get(SLUG).textValue();
        stored.passwordHash = settings.get(PASSWORD).textValue();
        stored.options = Options.stored(ViewTypes.optionsOf(view.type()), settings)
                .toJson()
                .toString();
    }

    private static ObjectNode settingsOf(View view) {
        StoredView stored = view.stored();
        return Options.stored(ViewTypes.optionsOf(view.type()), Json.read(stored.options, ObjectNode.class))
                .toJson()
                .put(NAME, stored.name)
                .put(PUBLIC, stored.isPublic)
                .put(SLUG, stored.slug)
                .put(PASSWORD, stored.passwordHash);
    }
}
