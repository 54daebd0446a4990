package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.StatementLog;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Alone
class LinksTest extends SystemTest {
    private Table tasks;
    private Table people;
    private Field who;

    @BeforeEach
    void linkTasksToPeople() {
        tasks = newDatabase().createTable("Tasks", "Plan", "Build");
        people = tasks.database().createTable("People", "Ann", "Bo", "Cy");
        who = tasks.addField("Who", "link_row", "link_row_table_id", people.id());
    }

    @Test
    void aLinkToATrashedRowSurvivesAnEditOfTheCell() {
        tasks.updateRow(1, "Who", List.of(1, 2));
        people.deleteRow(1);

        tasks.updateRow(1, "Who", List.of(3));
        tasks.rowsApi().patch("2/", object("Who", List.of(1))).isInvalid("Who");
        people.restore("row", 1).noContent();

        assertThat(tasks.shown("Who")).containsExactly("[Ann, Cy]", "[]");
    }

    @Test
    void oneToOneHoldsFromBothSidesAndIgnoresTheTrash() {
        tasks.updateRow(1, "Who", List.of(1, 2));
        who.request(object("link_row_multiple_relationships", false)).fails(400, "ERROR_FIELD_CONSTRAINT");
        tasks.updateRow(1, "Who", List.of(1));
        who.change("link_row_multiple_relationships", false);
        people.field("Tasks").change("link_row_multiple_relationships", false);

        tasks.rowsApi().patch("2/", object("Who", List.of(1))).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        people.rowsApi().patch("2/", object("Tasks", List.of(1))).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        tasks.deleteRow(1);
        tasks.updateRow(2, "Who", List.of(1));
        tasks.restore("row", 1).noContent();

        assertThat(people.shown("Tasks")).containsExactly("[Build]", "[]", "[]");
    }

    @Test
    void aWarmTableFollowsChangesToTheLinkedTablesPrimaryField() {
        Field age = people.addField("Age", "number");
        people.updateRow(1, "Age", 36);
        tasks.updateRow(1, "Who", List.of(1));
        assertThat(tasks.shown("Who")).startsWith("[Ann]");

        people.user()
                .api()
                .post(people.fieldsPath() + "change-primary-field/", object("new_primary_field_id", age.id()))
                .ok();
        assertThat(tasks.shown("Who")).startsWith("[36]");
        age.change("number_suffix", "y");
        assertThat(tasks.shown("Who")).startsWith("[36y]");
    }

    @Test
    void aLinkGoesAndReturnsWithTheTableThatItLeadsTo() {
        tasks.updateRow(1, "Who", List.of(1));
        people.delete();
        assertThat(tasks.row(1).has("Who")).isFalse();
        tasks.addField("Who", "text");

        people.user().restore("table", people.id()).noContent();
        assertThat(tasks.shown("Who (Restored)")).containsExactly("[Ann]", "[]");

        who.delete();
        people.delete();
        tasks.user().restore("field", who.id()).fails(400, "ERROR_CANT_RESTORE_AS_RELATED_TABLE_TRASHED");
        tasks.createRow("Name", "Ship");
    }

    @Test
    void writersAtBothEndsAndSchemaChangesDoNotDeadlock() {
        Field name = people.field("Name");

        Concurrently.inParallel(
                3,
                thread -> IntStream.range(0, thread == 2 ? 10 : 50)
                        .mapToObj(i -> switch (thread) {
                            case 0 ->
                                tasks.updateRow(
                                        1, "Name", "Plan " + i, "Who", i % 2 == 0 ? List.of(1, 2) : List.of(2, 3));
                            case 1 ->
                                people.updateRow(
                                        1, "Name", "Ann " + i, "Tasks", i % 2 == 0 ? List.of(2) : List.of(1, 2));
                            default -> name.change("type", i % 2 == 0 ? "long_text" : "text");
                        })
                        .toList());

        assertThat(people.shown("Tasks").subList(1, 3)).containsExactly("[Plan 49]", "[Plan 49]");
        assertThat(tasks.shown("Who").get(1)).isEqualTo("[Ann 49]");
    }

    @Test
    void aPageIsOneStatementHoweverManyLinksSelectsAndJoinsItHas() {
        tasks.addField("After", "link_row", "link_row_table_id", tasks.id());
        tasks.addField("Tags", "multiple_select", "select_options", Json.choices("Red"));
        tasks.addField("Author", "created_by");
        people.addField("Age", "number", "number_default", 7);
        tasks.createRows(Collections.nCopies(50, object("Who", List.of(1, 2), "After", 1, "Tags", "Red")));
        Api page = tasks.rowsApi().withQuery("Who__join", "Age");
        assertThat(page.get("").ok().at("/results/2/Who/1/Age").asText()).isEqualTo("7");

        try (StatementLog log = new StatementLog(rowhouse)) {
            // Housekeeping or a cold cache may add a statement to one attempt, but nothing can take one away.
            await().pollInSameThread()
                    .untilAsserted(() -> assertThat(log.sentBy(
                                    "rows-service", () -> page.get("").ok()))
                            .hasSize(1));
        }
    }
}
