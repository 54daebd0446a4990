package dev.rowhouse.model.aggregation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;

/** One way to sum up a column. An implementation is a {@code @Singleton} and does no I/O. */
public interface AggregationType {
    /** The name in the API: a field option's {@code aggregation_raw_type}. */
    String name();

    boolean fits(Field field);

    /** An aggregate expression over the column's rows. Those of many columns share one scan. */
    Sql sql(AggregatedColumn column);

    /** The result as the API shows it, given the text of what {@link #sql} found. By default that is JSON already. */
    default JsonNode read(String result, Field field) {
        return Json.read(result, JsonNode.class);
    }
}
