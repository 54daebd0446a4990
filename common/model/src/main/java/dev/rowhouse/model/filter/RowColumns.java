package dev.rowhouse.model.filter;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.date.CreatedOnFieldType;
import dev.rowhouse.model.type.date.LastModifiedFieldType;
import dev.rowhouse.model.type.number.NumericType;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What every row has, dressed as fields so that filters can name it. Their ids are negative, unlike any real one. */
public final class RowColumns {
    public static final Field ID = column(-1, "field_id", new RowIdType());
    public static final List<Field> ALL = List.of(
            ID,
            column(-2, "field_created_on", new CreatedOnFieldType()),
            column(-3, "field_updated_on", new LastModifiedFieldType()));

    private RowColumns() {}

    static Optional<Field> withId(FieldId id) {
        return ALL.stream().filter(column -> column.id().equals(id)).findFirst();
    }

    private static Field column(long id, String name, FieldType type) {
        Options options = Options.stored(type.options(), Json.object().put("date_include_time", true));
        return new Field(new FieldId(id), name, type, false, false, options, 0, Optional.empty());
    }

    private static final class RowIdType extends NumericType implements ReadOnlyType {
        RowIdType() {
            super("row_id", Set.of(Trait.READ_ONLY, Trait.NO_COLUMN, Trait.QUANTITY));
        }

        @Override
        public String columnType(Field field) {
            return "bigint";
        }

        @Override
        public Sql cell(String row, Field field) {
            return Sql.of(row + ".id");
        }
    }
}
