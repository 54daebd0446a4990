package dev.rowhouse.model.aggregation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.CellJson;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.duration.DurationFieldType;
import dev.rowhouse.model.sql.Sql;
import java.math.BigDecimal;
import java.math.RoundingMode;
/** Which arithmetic a field's cells allow, and how a result of it is shown. */
final class Quantities {
    private Quantities() {}

    static boolean isNumeric(Field field) {
        return field.common(Sql.NULL).number().isPresent() && !isDate(field) && !isBoolean(field);
    }

    static boolean isDate(Field field) {
        return field.common(Sql.NULL).day().isPresent();
    }

    static boolean isBoolean(Field field) {
        return field.type().columnType(field).equals("boolean");
    }

    static boolean isDuration(Field field) {
        return field.type() instanceof DurationFieldType;
    }

    static boolean isOrdered(Field field) {
        return isNumeric(field) || isDate(field);
    }

    static boolean isSummable(Field field) {
        return isNumeric(field) && !field.is(Trait.READ_ONLY);
    }

    static boolean hasStatistics(Field field) {
        return isSummable(field) && !isDuration(field);
    }

    /** Whether a cell is one value that may be compared with another. */
    static boolean isSingleValue(Field field) {
        return !field.is(Trait.LIST) && !field.is(Trait.SECRET);
    }

    /** A value of the field's own kind. Numbers keep every digit; a duration is its seconds, as text. */
    static JsonNode show(String value, Field field) {
        if (isDuration(field)) {
            BigDecimal seconds = new BigDecimal(value).stripTrailingZeros();
            return TextNode.valueOf(seconds.setScale(Math.max(1, seconds.scale()), RoundingMode.UNNECESSARY).toPlainString());
        }
        if (isNumeric(field)) {
            return Json.read(value, JsonNode.class);
        }
        return isDate(field) || isBoolean(field) ? CellJson.of(value, field) : TextNode.valueOf(value);
    }
}
