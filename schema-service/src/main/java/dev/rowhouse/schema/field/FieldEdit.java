package dev.rowhouse.schema.field;

import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.schema.catalog.FieldPlan;
import dev.rowhouse.schema.view.FilterMarking;
import dev.rowhouse.schema.view.ViewLosses;

/** A planned change to a field, and what it does to the cells. */
record FieldEdit(FieldPlan plan, Conversion conversion) {
    boolean changesType() {
        // The type of a computed field is its own, so any edit of one counts. A broken one keeps its filters.
        Field after = conversion.after();
        return !after.type().equals(conversion.before().type())
                && CompiledType.of(after).flatMap(CompiledType::problem).isEmpty();
    }

    /** Whether the field becomes another kind of thing, as opposed to getting other options or another formula. */
    boolean converts() {
        Field before = conversion.before();
        Field after = conversion.after();
        return !before.type().name().equals(after.type().name())
                || !before.link().map(Link::target).equals(after.link().map(Link::target));
    }

    FilterMarking marking(boolean lossy, ViewLosses undone) {
        return new FilterMarking(conversion.after().id(), changesType(), lossy, undone.filters());
    }
}
