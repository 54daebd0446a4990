package dev.rowhouse.model.order;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One expression that rows are ordered by.
 *
 * @param type its type in Postgres
 * @param nullable whether nulls need a place: they then count as the lowest
 */
record SortKey(Sql value, String type, boolean descending, boolean nullable) {
    static SortKey of(FieldOrder step, Field field, Sql cell) {
        return new SortKey(step.key(field, cell), step.keyType(field), step.descending(), true);
    }

    Sql withDirection() {
        String nulls = !nullable ? "" : descending ? " nulls last" : " nulls first";
        return Sql.of("(?)" + (descending ? " desc" : " asc") + nulls, value);
    }

    SortKey with(Sql other) {
        return new SortKey(other, type, descending, nullable);
    }

    SortKey reversed() {
        return new SortKey(value, type, !descending, nullable);
    }

    /** Where this key stands at a known value, given in its stored form. */
    Bound at(@Nullable String stored) {
        Sql isNull = Sql.of("(?) is null", value);
        if (stored == null) {
            return new Bound(isNull, nullable && !descending ? List.of(Sql.of("(?) is not null", value)) : List.of());
        }
        Sql known = Sql.of("?::text::" + type, stored);
        return new Bound(
                Sql.of("(?) = ?", value, known),
                nullable && descending ? List.of(beyond(known), isNull) : List.of(beyond(known)));
    }

    /** Where this key stands at whatever a subquery gives. */
    Bound atResultOf(Sql query) {
        Sql acrossNull = descending
                ? Sql.of("(?) is null and ? is not null", value, query)
                : Sql.of("(?) is not null and ? is null", value, query);
        return new Bound(Sql.of("(?) is not distinct from ?", value, query), List.of(beyond(query), acrossNull));
    }

    private Sql beyond(Sql other) {
        return Sql.of(descending ? "(?) < ?" : "(?) > ?", value, other);
    }

    /** @param beyond conditions that exclude each other, each one range of an index */
    record Bound(Sql level, List<Sql> beyond) {}
}
