package dev.rowhouse.systemtests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenApiTest extends SystemTest {
    private JsonNode document;

    @BeforeEach
    void fetch() {
        document = anonymous.get("schema.json").ok();
    }

    @Test
    void everyRouteExistsAndNeedsATokenUnlessItIsMarkedOpen() {
        document.required("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    Reply reply = Api.of(rowhouse.url())
                            .send(
                                    method.toUpperCase(Locale.ROOT),
                                    path.replaceAll("\\{\\w+}", "1"),
                                    method.equals("get") ? null : "{}");

                    if (operation.has("security")) {
                        assertThat(reply.json().path("error").asText())
                                .as("%s", reply)
                                .isNotIn("ERROR_NOT_AUTHENTICATED", "URL_NOT_FOUND");
                    } else {
                        reply.fails(401, "ERROR_NOT_AUTHENTICATED");
                    }
                }));
    }

    @Test
    void namesAreInSnakeCase() {
        assertThat(document.required("paths").fieldNames())
                .toIterable()
                .isNotEmpty()
                .allMatch(path -> path.matches("[^A-Z]+"));
        assertThat(document.findValues("properties"))
                .allSatisfy(properties ->
                        assertThat(properties.fieldNames()).toIterable().allMatch(name -> name.matches("[a-z0-9_]+")));
    }

    @Test
    void aRouteThatReturnsNothingSays204() {
        JsonNode responses = document.required("paths")
                .required("/api/user/change-password/")
                .requiredAt("/post/responses");

        assertThat(responses.fieldNames()).toIterable().containsExactly("204", "default");
    }

    @Test
    void aRouteThatStartsAJobSays202() {
        document.required("paths").forEachEntry((path, item) -> {
            if (path.matches(".*/(duplicate|export)/async/|/api/snapshots/application/.*")) {
                assertThat(item.requiredAt("/post/responses").fieldNames())
                        .toIterable()
                        .as(path)
                        .containsExactly("202", "default");
            }
        });
    }

    @Test
    void aMemberThatIsNullInAReplyMayBeNull() {
        Table table = newTable();

        assertNullsAllowed("Field", table.field("Name").definition());
        assertNullsAllowed(
                "RowRule", table.user().api().get(table.path() + "row-rule/").ok());
    }

    private void assertNullsAllowed(String schema, JsonNode reply) {
        JsonNode described = document.requiredAt("/components/schemas/" + schema + "/properties");
        assertThat(reply.properties())
                .filteredOn(member -> member.getValue().isNull() && described.has(member.getKey()))
                .isNotEmpty()
                .allSatisfy(member -> assertThat(described.get(member.getKey()).toString())
                        .as(member.getKey())
                        .contains("\"null\""));
    }

    @Test
    void noReadHasABody() {
        assertThat(document.required("paths").findValues("get"))
                .isNotEmpty()
                .noneMatch(read -> read.has("requestBody"));
    }
}
