package dev.rowhouse.model.aggregation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;

/** The commonest values, each paired with its count. An option or a user is shown by its text. */
@Singleton
final class ValueDistribution extends AbstractAggregation {
    ValueDistribution() {
        super("distribution", Quantities::isSingleValue, ValueDistribution::commonest);
    }

    private static Sql commonest(AggregatedColumn column) {
        return Sql.of("""
                (select coalesce(json_agg(json_build_array(value::text, count) order by count desc, value), '[]')
                 from (select ? as value, count(*) ? group by 1 order by 2 desc, 1 limit ?) commonest)""", value(column), column.rows(), Sql.literal(Limits.DISTRIBUTION_VALUES));
    }

    @Override
    public JsonNode read(String result, Field field) {
        ArrayNode pairs = Json.read(result, ArrayNode.class);
        for (JsonNode pair : pairs) {
            if (pair.get(0).isTextual()) {
                ((ArrayNode) pair).set(0, Quantities.show(pair.get(0).textValue(), field));
            }
        }
        return pairs;
    }

    private static Sql value(AggregatedColumn column) {
        Field field = column.field();
        if (field.is(ValueKind.BOOLEAN)) {
            return Sql.of("coalesce(?, false)", column.cell());
        }
        return Quantities.isOrdered(field)
                ? column.value()
                : Sql.of("nullif(?, '') collate \"und-x-icu\"", field.displayText(column.row()));
    }
}
