package dev.rowhouse.systemtests.queries;

import static dev.rowhouse.systemtests.client.Json.ids;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.List;

/** A listing of a table's rows, with some query parameters. */
record Listing(Api api) {
    /** Parameters are names and values in turn. */
    static Listing of(Table table, Object... parameters) {
        Api api = table.rowsApi();
        for (int index = 0; index < parameters.length; index += 2) {
            api = api.withQuery((String) parameters[index], parameters[index + 1]);
        }
        return new Listing(api);
    }

    Reply reply() {
        return api.get("");
    }

    /** The ids on the one page, which the count must agree with. */
    List<Long> rowIds() {
        JsonNode page = reply().ok();
        assertThat(page.required("count").asInt())
                .isEqualTo(page.required("results").size());
        return ids(page.required("results"));
    }

    JsonNode pageAt(String cursor, int size) {
        return api.withQuery("cursor", cursor).withQuery("size", size).get("").ok();
    }

    /** The ids on every page, following the cursors. */
    List<Long> rowIdsByCursor(int size) {
        List<Long> found = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = pageAt(cursor, size);
            found.addAll(ids(page.required("results")));
            assertThat(found).doesNotHaveDuplicates();
            cursor = page.required("next_cursor").textValue();
        }
        return found;
    }
}
