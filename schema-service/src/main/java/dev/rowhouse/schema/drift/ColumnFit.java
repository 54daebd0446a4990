package dev.rowhouse.schema.drift;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Adoptable;
import dev.rowhouse.model.type.FieldTypes;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The field that suits a column which someone added.
 *
 * @param misfit a condition for the rows whose value the field could not hold
 */
record ColumnFit(RealColumn column, String type, ObjectNode options, Sql misfit) {

    /** Names that Rowhouse's own statements give to columns, now or when a later field is made. */
    private static final Pattern RESERVED = Pattern.compile("field_\\d+|sent_row_cells");

    private static final Pattern CONSTANT = Pattern.compile("'((?:[^']|'')*)'::[a-z ]+|(-?[0-9.]+|true|false)");

    /** @throws InvalidValueException if no field can have this column */
    static ColumnFit of(RealColumn column, FieldTypes types) {
        if (RESERVED.matcher(column.name()).matches()) {
            throw new InvalidValueException("Rowhouse uses this name itself. Rename the column.");
        }
        if (column.generated()) {
            throw new InvalidValueException("Postgres generates its values, so Rowhouse could not write them.");
        }
        for (FieldType type : types.all()) {
            Optional<Adoptable.Fit> fit =
                    type instanceof Adoptable adoptable ? adoptable.adopt(column) : Optional.empty();
            if (fit.isPresent()) {
                return new ColumnFit(
                        column, type.name(), fit.get().options(), fit.get().misfit());
            }
        }
        throw new InvalidValueException("No type of field holds the Postgres type " + column.type() + ".");
    }

    /** The request that would create such a field. */
    ObjectNode request(String name) {
        return options.deepCopy().put("name", name).put("type", type);
    }

    /** The same, with the column's default as the field's, if it is a constant. */
    ObjectNode requestWithDefault(String name) {
        Matcher constant = CONSTANT.matcher(requireNonNullElse(column.defaultExpression(), ""));
        return constant.matches()
                ? request(name)
                        .put(
                                type + "_default",
                                requireNonNullElse(constant.group(1), constant.group(2))
                                        .replace("''", "'"))
                : request(name);
    }
}
