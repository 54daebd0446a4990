package dev.rowhouse.systemtests.viewsettings;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FormRefusalsTest extends SystemTest {
    private static final String CLASH = "ERROR_FIELD_DATA_CONSTRAINT";

    private Table table;
    private Field name;
    private View form;
    private Api visitor;

    @BeforeEach
    void share() {
        table = newTable();
        name = table.field("Name");
        form = View.create(table, "form", "public", true);
        form.changeOptions(name, "enabled", true).ok();
        visitor = anonymous.at(View.ROUTES + "form/" + form.slug() + "/submit/");
    }

    @Test
    void anAnswerThatIsTakenIsRefusedByItsKey() {
        name.change("field_constraints", List.of(object("type_name", "unique_with_empty")));
        visitor.post("", object(name.column(), "Ann")).ok();

        JsonNode refusal = visitor.post("", object(name.column(), "Ann")).fails(400, CLASH);

        assertThat(refusal.findValues(name.column())).hasSize(1);
        assertThat(table.count()).isOne();
    }

    @Test
    void aCombinationIsNamedOnlyIfTheFormAsksForAllOfIt() {
        Field day = table.addField("Day", "text", "text_default", "Monday");
        table.user()
                .api()
                .post(
                        table.path() + "constraints/",
                        object("type", "unique", "field_ids", List.of(name.id(), day.id())))
                .ok();
        Object answers = object(name.column(), "Ann", day.column(), "Monday");
        visitor.post("", answers).ok();

        assertThat(visitor.post("", answers).fails(400, CLASH).toString()).doesNotContain("field_", "Day");
        form.changeOptions(day, "enabled", true).ok();
        assertThat(visitor.post("", answers).fails(400, CLASH).toString()).contains(name.column(), day.column());
    }

    @Test
    void theReplyListsIgnoredAnswersWhetherOrNotTheirFieldsExist() {
        Field wish = table.addField("Wish", "text");

        JsonNode reply = visitor.post("", object(name.column(), "Ann", wish.column(), "tea", "field_999999", "x"))
                .ok();

        assertThat(reply.required("ignored_fields"))
                .extracting(JsonNode::asText)
                .containsExactly(wish.column(), "field_999999");
        assertThat(visitor.post("", object(name.column(), "Ben")).ok().has("ignored_fields"))
                .isFalse();
    }
}
