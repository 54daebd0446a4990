package dev.rowhouse.model.field;

import dev.rowhouse.model.sql.Sql;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which of a table's rows exist for one caller. The trash is no part of this. */
public sealed interface RowVisibility {

    /** SQL that is true if the row with this alias is in sight, and otherwise false or null. */
    Sql includes(String row);

    /** SQL for whether the row is in sight and not in the trash. */
    default Sql includesLive(String row) {
        Sql live = Sql.of("not " + row + ".trashed");
        return isAll() ? live : Sql.of("? and ?", live, includes(row));
    }

    default boolean isAll() {
        return this == Fixed.ALL;
    }

    enum Fixed implements RowVisibility {
        ALL,
        NONE;

        @Override
        public Sql includes(String row) {
            return isAll() ? Sql.TRUE : Sql.FALSE;
        }
    }

    /** The rows in which a field of people names the user. */
    record Naming(Field field, long userId) implements RowVisibility {
        /** It has no parameter, so Postgres recognises it where a statement repeats it. */
        @Override
        public Sql includes(String row) {
            return field.holdsAny(row, Sql.of("array[?]::bigint[]", Sql.literal(userId)));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Naming naming && field.id().equals(naming.field.id()) && userId == naming.userId;
        }

        @Override
        public int hashCode() {
            return Objects.hash(field.id(), userId);
        }
    }
}
