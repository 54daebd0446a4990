package dev.rowhouse.schema.drift;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.sql.Sql;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The field that suits a column which someone added.
 *
 * @param misfit a condition for the rows whose value the field could not hold
 */
record ColumnFit(RealColumn column, String type, ObjectNode options, Sql misfit) {
    private static final int MOST_PLACES = 10;

    /** Names that Rowhouse's own statements give to columns, now or when a later field is made. */
    private static final Pattern RESERVED = Pattern.compile("field_\\d+|sent_row_cells");

    private static final Pattern CONSTANT = Pattern.compile("'((?:[^']|'')*)'::[a-z ]+|(-?[0-9.]+|true|false)");

    /** @throws InvalidValueException if no field can have this column */
    static ColumnFit of(RealColumn column) {
        if (RESERVED.matcher(column.name()).matches()) {
            throw new InvalidValueException("Rowhouse uses this name itself. Rename the column.");
        }
        if (column.generated()) {
            throw new InvalidValueException("Postgres generates its values, so Rowhouse could not write them.");
        }
        return switch (column.baseType()) {
            case "text", "character varying", "character" ->
                plain(
                        column,
                        "text",
                        Json.object()
                                .put(
                                        "text_max_length",
                                        column.modifier(1)
                                                .filter(length -> length <= Limits.TEXT_LENGTH)
                                                .orElse(null)));
            case "smallint", "integer", "bigint" -> number(column, 0);
            case "numeric" ->
                number(
                        column,
                        Math.max(0, Math.min(MOST_PLACES, column.modifier(2).orElse(MOST_PLACES))));
            case "real", "double precision" -> number(column, MOST_PLACES);
            case "boolean" -> plain(column, "boolean", Json.object());
            case "date" -> date(column, false);
            case "timestamp with time zone", "timestamp without time zone" -> date(column, true);
            case "inet" ->
                new ColumnFit(
                        column, "ip_address", Json.object(), Sql.of("? <> host(?)::inet", column.sql(), column.sql()));
            case "uuid" -> plain(column, "uuid", Json.object());
            default ->
                throw new InvalidValueException("No type of field holds the Postgres type " + column.type() + ".");
        };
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

    private static ColumnFit plain(RealColumn column, String type, ObjectNode options) {
        return new ColumnFit(column, type, options, Sql.FALSE);
    }

    /** NaN and the infinities are greater than any bound. */
    private static ColumnFit number(RealColumn column, int places) {
        Sql value = Sql.of("?::numeric", column.sql());
        return new ColumnFit(
                column,
                "number",
                Json.object().put("number_decimal_places", places).put("number_negative", true),
                Sql.of("abs(?) >= 1e50 or ? <> round(?, ?)", value, value, value, Sql.literal(places)));
    }

    private static ColumnFit date(RealColumn column, boolean withTime) {
        return new ColumnFit(
                column,
                "date",
                Json.object().put("date_include_time", withTime).put("date_format", "ISO"),
                Sql.of("? is distinct from data.within_calendar(?)", column.sql(), column.sql()));
    }
}
