package dev.rowhouse.schema.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.conversion.ReverseConversion;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import org.jspecify.annotations.Nullable;

/**
 * A planned change to a field, and what it does to the cells.
 *
 * @param reversal set for an undo or a redo
 */
public record FieldEdit(
        FieldPlan plan, Conversion conversion, @Nullable ReverseConversion reversal, SideEffects effects) {
    /**
     * What an edit does beyond its field. An undo or a redo starts with those of the step that it takes back, and each
     * listener puts its own in their place.
     */
    public static final class SideEffects {
        /** What was removed from views. */
        public @Nullable JsonNode viewParts;

        /** The related field that was taken from a link's other table. */
        public @Nullable Long detachedFieldId;

        /** Whether cells that a filter rests on are changed or emptied. */
        public boolean misleadsFilters;
    }

    public boolean changesCells() {
        return reversal == null ? conversion.changesCells() : reversal.changesCells();
    }

    public boolean changesType() {
        // The type of a computed field is its own, so any edit of one counts. A broken one keeps its filters.
        Field after = conversion.after();
        return !after.type().equals(conversion.before().type())
                && CompiledType.of(after).flatMap(CompiledType::problem).isEmpty();
    }

    /** Whether the field becomes another kind of thing, as opposed to getting other options or another formula. */
    public boolean converts() {
        Field before = conversion.before();
        Field after = conversion.after();
        return !before.type().name().equals(after.type().name())
                || !before.link().map(Link::target).equals(after.link().map(Link::target));
    }
}
