package dev.rowhouse.model.formula;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import java.util.Set;

/** A value that only formulas give, held as a JSON object. */
abstract class ObjectValue implements ReadOnlyType {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.READ_ONLY, Trait.UNORDERED);
    }

    @Override
    public String columnType(Field field) {
        return "jsonb";
    }
}
