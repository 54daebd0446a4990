package dev.rowhouse.systemtests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    void everyRouteThatGivesRowsNamesItsQueryParameters() {
        document.required("paths").forEachEntry((path, item) -> {
            if (item.at("/get/responses/200").findValuesAsText("$ref").contains("#/components/schemas/RowPage")) {
                assertThat(item.requiredAt("/get/parameters").findValuesAsText("name"))
                        .as(path)
                        .contains("page", "size", "search")
                        .doesNotHaveDuplicates();
            }
        });
    }

    @Test
    void everyRouteThatTakesAFileSaysSo() {
        assertThat(document.required("paths").properties())
                .filteredOn(path -> path.getKey().matches(".*/(upload|import)-file/"))
                .isNotEmpty()
                .allSatisfy(path -> assertThat(
                                path.getValue().at("/post/requestBody/content").fieldNames())
                        .toIterable()
                        .as(path.getKey())
                        .containsExactly("multipart/form-data"));
    }

    /** The merged document has room for one schema of each name. */
    @ParameterizedTest
    @ValueSource(strings = {"permissions", "schema", "rows", "trash", "actions"})
    void noServiceLosesASchemaToAnothersOfTheSameName(String service) {
        JsonNode own = Api.of("http://127.0.0.1:" + rowhouse.portOf(service + "-service"))
                .get("/q/openapi?format=json")
                .ok();
        Set<String> references = new HashSet<>();
        own.required("paths").forEachEntry((path, item) -> {
            if (path.startsWith("/api/")) {
                item.findValues("responses").forEach(replies -> follow(replies, own, references));
                item.findValues("requestBody").forEach(body -> follow(body, own, references));
            }
        });

        assertThat(references)
                .filteredOn(reference -> !document.at(reference).isMissingNode())
                .isNotEmpty()
                .allSatisfy(reference ->
                        assertThat(document.at(reference)).as(reference).isEqualTo(own.at(reference)));
    }

    private static void follow(JsonNode node, JsonNode document, Set<String> references) {
        node.findValuesAsText("$ref").stream()
                .map(reference -> reference.substring("#".length()))
                .filter(references::add)
                .forEach(reference -> follow(document.at(reference), document, references));
    }

    /** Replies require few members, so one can fit several choices, which {@code oneOf} forbids. */
    @Test
    void choicesMayOverlap() {
        assertThat(document.findValues("oneOf")).isEmpty();
    }

    @Test
    void noReadHasABody() {
        assertThat(document.required("paths").findValues("get"))
                .isNotEmpty()
                .noneMatch(read -> read.has("requestBody"));
    }
}
