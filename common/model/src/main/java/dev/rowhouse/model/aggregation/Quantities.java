package dev.rowhouse.model.aggregation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.CellJson;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Which arithmetic a field's cells allow, and how a result of it is shown. */
final class Quantities {
    private Quantities() {}

    static boolean isOrdered(Field field) {
        return field.is(Trait.QUANTITY) || field.is(ValueKind.DATE);
    }

    static boolean isSummable(Field field) {
        // A number that the server gives out names its row, and is no amount.
        return field.is(Trait.QUANTITY) && (!field.is(Trait.READ_ONLY) || field.is(Trait.COMPUTED));
    }

    static boolean hasStatistics(Field field) {
        return isSummable(field) && field.is(ValueKind.NUMBER);
    }

    /** Whether a cell is one value that may be compared with another. */
    static boolean isSingleValue(Field field) {
        return !field.is(Trait.LIST) && !field.is(Trait.SECRET);
    }

    /** A value of the field's own kind. Numbers keep every digit; a duration is its seconds, as text. */
    static JsonNode show(String value, Field field) {
        return switch (field.type().kind()) {
            case NUMBER -> Json.read(value, JsonNode.class);
            case DURATION -> {
                BigDecimal seconds = new BigDecimal(value).stripTrailingZeros();
                yield TextNode.valueOf(seconds.setScale(Math.max(1, seconds.scale()), RoundingMode.UNNECESSARY)
                        .toPlainString());
            }
            case DATE, BOOLEAN -> CellJson.of(value, field);
            default -> TextNode.valueOf(value);
        };
    }
}
