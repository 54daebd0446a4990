package dev.rowhouse.model.formula;

import dev.rowhouse.model.field.AbstractFieldType;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import java.util.Set;

/** A value that only formulas give, held as a JSON object. */
abstract class ObjectValue extends AbstractFieldType implements ReadOnlyType {
    ObjectValue(String name) {
        super(name, ValueKind.TEXT, Set.of(Trait.READ_ONLY, Trait.UNORDERED));
    }

    @Override
    public String columnType(Field field) {
        return "jsonb";
    }
}
