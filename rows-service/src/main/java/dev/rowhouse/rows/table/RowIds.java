package dev.rowhouse.rows.table;

import dev.rowhouse.model.sql.Sql;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** SQL for "the row is one of these". */
public final class RowIds {
    private RowIds() {}

    /** One id is compared as a scalar, which lets Postgres keep one plan for all single-row statements. */
    public static Sql among(String column, Collection<Long> ids) {
        return ids.size() == 1
                ? Sql.of(column + " = ?", ids.iterator().next())
                : Sql.of(column + " = any(?)", Sql.ids(ids));
    }

    public static List<Long> without(Collection<Long> ids, Collection<Long> found) {
        Set<Long> present = Set.copyOf(found);
        return ids.stream().filter(id -> !present.contains(id)).toList();
    }
}
