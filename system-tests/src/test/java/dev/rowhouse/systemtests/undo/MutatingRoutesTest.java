package dev.rowhouse.systemtests.undo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** That the action types named here work is for {@code UndoModelTest} to show, which needs a move for each. */
class MutatingRoutesTest extends SystemTest {

    @Test
    void everyRouteThatCanChangeSomethingHasAnActionTypeOrAReason() {
        List<String> routes = anonymous
                .get("schema.json")
                .ok()
                .required("paths")
                .propertyStream()
                .flatMap(path -> Stream.of("post", "put", "patch", "delete")
                        .filter(path.getValue()::has)
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .map(route ->
                        route.replaceAll("\\{\\w+}", "{}").replace("/api/", "").replaceFirst("/$", ""))
                .toList();

        assertThat(MutatingRoutes.byRoute().keySet()).as("undo/routes.txt").containsExactlyInAnyOrderElementsOf(routes);
        assertThat(MutatingRoutes.byRoute().values()).allMatch(answer -> answer.matches("none: \\w.+|\\w+(, \\w+)*"));
    }
}
