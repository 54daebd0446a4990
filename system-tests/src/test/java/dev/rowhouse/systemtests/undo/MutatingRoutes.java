package dev.rowhouse.systemtests.undo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The routes other than GET, as {@code undo/routes.txt} lists them: each with its action types, or why it has none. */
public final class MutatingRoutes {

    private static final String NONE = "none: ";

    private MutatingRoutes() {}

    public static Set<String> actionTypes() {
        return byRoute().values().stream()
                .filter(answer -> !answer.startsWith(NONE))
                .flatMap(answer -> Stream.of(answer.split(", ")))
                .collect(toSet());
    }

    /** By method and path, with {@code {}} for each parameter. */
    static Map<String, String> byRoute() {
        try (InputStream list = MutatingRoutes.class.getResourceAsStream("/undo/routes.txt")) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" +-> ", 2))
                    .collect(toMap(halves -> halves[0], halves -> halves[1]));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
