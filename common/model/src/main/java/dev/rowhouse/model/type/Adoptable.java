package dev.rowhouse.model.type;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.sql.Sql;
import java.util.Optional;

/** A type whose fields can take over a column that someone added with plain SQL. */
public interface Adoptable extends FieldType {
    interface AddedColumn {
        /** Its name in SQL. */
        Sql sql();

        /** Its Postgres type, without its length, precision or scale. */
        String baseType();

        /** The first or the second number in the brackets of its type. */
        Optional<Integer> modifier(int which);
    }

    /** @param misfit a condition for the rows whose value such a field could not hold */
    record Fit(ObjectNode options, Sql misfit) {}

    /** Empty unless this is the one type for such a column. */
    Optional<Fit> adopt(AddedColumn column);

    /** For a type that holds every value of one Postgres type. */
    static Optional<Fit> all(String baseType, AddedColumn column) {
        return Optional.of(new Fit(Json.object(), Sql.FALSE))
                .filter(fit -> column.baseType().equals(baseType));
    }
}
