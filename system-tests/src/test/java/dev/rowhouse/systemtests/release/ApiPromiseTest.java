package dev.rowhouse.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.systemtests.SystemTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against a release keeps working. */
class ApiPromiseTest extends SystemTest {
    @ParameterizedTest
    @MethodSource("dev.rowhouse.systemtests.release.Release#all")
    void exactlyTheBreaksInTheChangelogAreMade(Release release) throws IOException {
        assertThat(BreakingChanges.between(
                        release.read(Release.OPEN_API),
                        anonymous.get("schema.json").ok()))
                .containsExactlyInAnyOrderElementsOf(Changelog.read().breaksSince(release.version()));
    }

    @Test
    void aReleaseIsHeldToTheBreaksThatAreListedAboveIt() {
        Changelog changelog = new Changelog("""
                ## Unreleased
                - **Something** is gone.
                  - OpenAPI: `get /api/new/ is gone`
                ## 0.2.0
                  - OpenAPI: `get /api/old/ is gone`
                ## 0.1.0
                """);

        assertThat(changelog.breaksSince("0.2.0")).containsExactly("get /api/new/ is gone");
        assertThat(changelog.breaksSince("0.1.0")).containsExactly("get /api/new/ is gone", "get /api/old/ is gone");
    }

    @Test
    void breaksAreFoundAndAdditionsAreNot() throws IOException {
        JsonNode released = Release.named("0.1.0").read(Release.OPEN_API);
        ObjectNode changed = released.deepCopy();
        ObjectNode schemas = changed.withObject("/components/schemas");
        changed.withObject("/paths").putObject("/api/new/").putObject("get");
        schemas.withObject("/Row/properties/more").put("type", "string");
        schemas.withObject("/NewWorkspace/properties/colour").put("type", "string");
        assertThat(BreakingChanges.between(released, changed)).isEmpty();

        changed.withObject("/paths").remove("/api/trash/");
        schemas.withObject("/RowPage/properties").remove("count");
        schemas.withObject("/Row/properties/order").put("type", "number");
        schemas.withArray("/NewWorkspace/required").add("colour");
        schemas.withObject("/NewWorkspace/properties/name").put("maxLength", 10);

        assertThat(String.join("\n", BreakingChanges.between(released, changed)))
                .contains(
                        "get /api/trash/ is gone",
                        ".count is gone",
                        ".order has another type",
                        "post /api/workspaces/ request requires other members",
                        ".name has a lower maxLength");
    }
}
