package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.view.type.FieldSlot;
import dev.rowhouse.schema.view.type.ViewTypes;
import java.util.List;
import java.util.function.Consumer;

/**
 * A change to a view's own settings: the params of undoing it.
 *
 * @param settled the fields whose options the change had to store for the first time
 * @param hadPassword whether the view had one before the change
 */
public record ViewEdit(long viewId, Edit edit, List<FieldId> settled, boolean hadPassword) {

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
                view.perField().newFields().isEmpty() ? unsettled : List.of(),
                before.hasNonNull(PASSWORD));
    }

    void undo(View view) {
        apply(edit.reversed(), view);
        view.perField().unsettle(settled);
    }

    void redo(View view) {
        apply(edit, view);
    }

    private void apply(Edit step, View view) {
        ObjectNode settings = step.applyTo(settingsOf(view), "the view");
        refuseToUnlock(view.stored(), settings);
        for (FieldSlot slot : view.type().fieldSlots()) {
            slot.option()
                    .read(step.after().path(slot.option().key()))
                    .map(FieldId::new)
                    .ifPresent(view::refuseIfHidden);
        }
        if (step.touches(PUBLIC)) {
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

    /** Ctrl+Z is pressed without looking, and what has been read through an open link cannot be taken back. */
    private void refuseToUnlock(StoredView now, ObjectNode wanted) {
        boolean wasLocked = now.passwordHash != null || (hadPassword && !now.isPublic);
        if (wasLocked && wanted.get(PUBLIC).booleanValue() && !wanted.hasNonNull(PASSWORD)) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "That would open the view to anyone with its link, without a password. To do so, change how it is shared.");
        }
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
