package dev.rowhouse.actions.history;

import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which parts of a history a step may come from. A scope does not include those beneath it. */
public record Scopes(
        boolean root,
        @PositiveOrZero @Nullable Long workspace,
        @PositiveOrZero @Nullable Long application,
        @PositiveOrZero @Nullable Long table,
        @PositiveOrZero @Nullable Long view) {

    List<String> names() {
        return Stream.of(
                        root ? Stream.of("root") : Stream.<String>empty(),
                        name("workspace", workspace),
                        name("application", application),
                        name("table", table),
                        name("view", view))
                .flatMap(name -> name)
                .toList();
    }

    private static Stream<String> name(String kind, @Nullable Long id) {
        return Stream.ofNullable(id).map(named -> kind + named);
    }
}
