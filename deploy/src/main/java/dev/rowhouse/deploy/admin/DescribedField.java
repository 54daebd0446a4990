package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;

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

    boolean isLink() {
        return json.required("type").asText().equals("link_row");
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
}
