package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Uploads;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class CellLimitsTest extends LimitTest {
    @Test
    void texts() {
        List.of("long_text", "url", "email", "phone_number", "password").forEach(type -> table.addField(type, type));
        endsAt(2_000_000, INVALID, length -> write("Name", text(length)));
        endsAt(2_000_000, INVALID, length -> write("long_text", text(length)));
        endsAt(20_000, INVALID, length -> write("url", "https://example.com/" + text(length - 20)));
        endsAt(254, INVALID, length -> write("email", text(length - 12) + "@example.com"));
        endsAt(100, INVALID, length -> write("phone_number", "1".repeat(length)));
        endsAt(256, INVALID, length -> write("password", text(length)));
    }

    @Test
    void numbers() {
        table.addField("Number", "number");
        endsAt(50, INVALID, digits -> write("Number", "9".repeat(digits)));
        table.addField("Time", "duration", "duration_format", "h:mm:ss");
        write("Time", 99_999_999_999_999L).ok();
        write("Time", 100_000_000_000_000L).isInvalid("Time");
    }

    @Test
    void files() {
        table.addField("Files", "file");
        String file = Uploads.text(table.user(), "a.txt", "a");
        endsAt(1_000, INVALID, count -> write("Files", nCopies(count, file)));
        endsAt(255, INVALID, length -> write("Files", List.of(object("name", file, "visible_name", text(length)))));
    }

    /** A text of 23 characters is the longest that Postgres never moves out of the row, where it takes 24 bytes. */
    @Test
    void oneRowInPostgres() {
        List<Field> fields = addFields(340);
        IntFunction<Reply> fill = count -> api.patch(
                table.rowsPath() + "1/", fields.stream().limit(count).collect(toMap(Field::column, field -> text(23))));

        fill.apply(8_000 / 24).ok();
        fill.apply(340).fails(400, "ERROR_ROW_TOO_LARGE");
    }

    @Test
    void distinctValuesAndRowNamesAreCut() {
        for (int length : List.of(10_000, 10_001)) {
            write("Name", text(length)).ok();

            assertThat(api.get(name.path() + "unique_row_values/")
                            .ok()
                            .requiredAt("/values/0")
                            .asText())
                    .hasSize(10_000);
            assertThat(api.withQuery("table__" + table.id(), 1)
                            .get("database/rows/names/")
                            .ok()
                            .requiredAt("/" + table.id() + "/1")
                            .asText())
                    .hasSize(10_000);
        }
    }

    private Reply write(String field, Object value) {
        return table.rowsApi().patch("1/", object(field, value));
    }
}
