package dev.rowhouse.model.filter;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import java.util.Optional;

/** One way to test a cell, such as {@code contains}. It asks for a field's traits, never for its type's name. */
public interface FilterType {
    /** The name in the API. */
    String name();

    boolean fits(Field field);

    /**
     * SQL that is true for the rows that match, and false or null for the others. It is absent while the filter is
     * switched off for want of a value. A value that cannot be read matches no row.
     */
    Optional<Sql> condition(Field field, String row, String value);

    /** Why the value does not say which rows to keep, if it does not. */
    Optional<FilterFault> faultIn(Field field, String value);

    /** What the value is the ids of, if a copy or an export must replace them. */
    Optional<IdKind> idsInValue(Field field);

    /** The index that would serve the condition, if there is one. */
    Optional<IndexDefinition> index(Field field, String row);
}
