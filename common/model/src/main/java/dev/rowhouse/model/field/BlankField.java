package dev.rowhouse.model.field;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stands in for a hidden primary field. Rows are then shown, sorted and searched as if none had a name. */
public final class BlankField extends AbstractFieldType implements ReadOnlyType {
    public static final Field INSTANCE = new Field(
            new FieldId(0),
            "",
            new BlankField(),
            true,
            false,
            Options.stored(List.of(), Json.object()),
            0,
            Optional.empty());

    private BlankField() {
        super("blank", ValueKind.TEXT, Set.of(Trait.READ_ONLY, Trait.NO_COLUMN));
    }

    @Override
    public String columnType(Field field) {
        return "text";
    }

    @Override
    public Sql cell(String row, Field field) {
        return Sql.of("null::text");
    }
}
