package dev.rowhouse.platform.telemetry;

import static java.util.stream.Collectors.joining;

import io.vertx.core.http.HttpServerRequest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request as logs and traces name it. Queries hold users' text and paths can hold secrets, so neither is kept. */
final class RouteName {
    private static final Pattern WORD = Pattern.compile("[a-z_.-]{0,24}");
    private static final Pattern ID = Pattern.compile("\\d{1,19}");
    private static final int MOST_SEGMENTS = 10;

    private RouteName() {}

    static String of(HttpServerRequest request) {
        return request.method() + " " + mask(String.valueOf(request.path()));
    }

    static String mask(String path) {
        return Stream.of(path.split("/", -1))
                .limit(MOST_SEGMENTS)
                .map(segment -> WORD.matcher(segment).matches() ? segment : placeholder(segment))
                .collect(joining("/"));
    }

    private static String placeholder(String segment) {
        return ID.matcher(segment).matches() ? "{id}" : "*";
    }
}
