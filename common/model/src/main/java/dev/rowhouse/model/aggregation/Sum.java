package dev.rowhouse.model.aggregation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;

@Singleton
final class Sum implements AggregationType {
    @Override
    public String name() {
        return "sum";
    }

    @Override
    public boolean fits(Field field) {
        return Quantities.isSummable(field);
    }

    @Override
    public Sql sql(AggregatedColumn column) {
        return Sql.of("sum(?)", column.value());
    }

    @Override
    public JsonNode read(String result, Field field) {
        return Quantities.show(result, field);
    }
}
