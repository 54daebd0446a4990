package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A field as the API describes it. */
record DescribedField(JsonNode json) {
    /** Its key in a row. */
    String key() {
        return "field_" + json.required("id").asLong();
    }

    long tableId() {
        return json.required("table_id").asLong();
    }

    String name() {
        return json.required("name").asText();
    }

    String type() {
        return json.required("type").asText();
    }

    JsonNode option(String name) {
        return json.path(name);
    }

    boolean is(String flag) {
        return option(flag).asBoolean();
    }

    boolean isUnique() {
        return !option("field_constraints").isEmpty();
    }

    boolean takesOneLink() {
        return !option("link_row_multiple_relationships").asBoolean(true);
    }

    int maxLength() {
        int length = option("text_max_length").asInt();
        return length > 0 ? length : Integer.MAX_VALUE;
    }

    /** The ids in a list such as {@code select_options}. */
    List<Long> idsOf(String list) {
        return option(list)
                .valueStream()
                .map(item -> item.required("id").asLong())
                .toList();
    }
}
