package dev.rowhouse.model.rule;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import java.util.List;

/** A constraint on several fields. It rests while one of them is in the trash. */
public record UniqueTogether(long id, List<FieldId> fieldIds) {
    public static boolean canInclude(Field field) {
        return field.hasColumn() && !field.is(Trait.LIST) && !field.is(Trait.SECRET);
    }
}
