package dev.rowhouse.systemtests.queries;

import static dev.rowhouse.systemtests.client.Json.ids;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SortsAndPagingTest extends SystemTest {
    @Test
    void tiedRowsComeOnceEach() {
        Table table = newTable(Collections.nCopies(10, "Open").toArray(String[]::new));
        List<Long> byNumber = new ArrayList<>();
        for (int page = 1; page <= 5; page++) {
            byNumber.addAll(ids(Listing.of(table, "order_by", "-Name", "size", 2, "page", page)
                    .reply()
                    .ok()
                    .required("results")));
        }

        assertThat(byNumber).isEqualTo(LongStream.rangeClosed(1, 10).boxed().toList());
        assertThat(Listing.of(table, "order_by", "-Name").rowIdsByCursor(2)).isEqualTo(byNumber);
    }

    @Test
    void aCursorKeepsItsPlaceWhenItsRowAndThoseBeforeItGo() {
        Table table = newTable("a", "b", "c", "d");
        Listing listing = Listing.of(table, "order_by", "Name");
        JsonNode first = listing.pageAt("", 2);
        String cursor = first.required("next_cursor").asText();
        table.updateRow(2, "Name", "a");
        table.deleteRows(1, 2);

        JsonNode second = listing.pageAt(cursor, 2);

        assertThat(first.required("next").asText()).contains("cursor=" + cursor, "order_by=Name");
        assertThat(ids(second.required("results"))).containsExactly(3L, 4L);
        assertThat(second.required("next").isNull()).isTrue();
    }

    @Test
    void aCursorServesOnlyTheOrderThatItCameFrom() {
        Table table = newTable("a", "b");
        String cursor = Listing.of(table, "order_by", "Name")
                .pageAt("", 1)
                .required("next_cursor")
                .asText();

        Listing.of(table, "order_by", "-Name", "cursor", cursor).reply().fails(400, "ERROR_INVALID_CURSOR");
        Listing.of(table, "order_by", "Name", "cursor", cursor.substring(2))
                .reply()
                .fails(400, "ERROR_INVALID_CURSOR");
        Listing.of(table, "cursor", "7").reply().fails(400, "ERROR_INVALID_CURSOR");
    }
}
