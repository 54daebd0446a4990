package dev.rowhouse.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Headers;
import io.vertx.core.http.HttpServerRequest;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The page that a request asks for with {@code page} and {@code size}, and the links to its neighbours. */
public final class Paging {
    private static final long DEFAULT_SIZE = 100;

    private final HttpServerRequest request;
    private final long page;
    private final int size;

    public Paging(@Nullable String page, @Nullable String size, HttpServerRequest request) {
        this.size = size("size", size);
        this.request = request;
        // Some of Baserow's clients ask for page 0, and mean the first.
        this.page = Math.max(
                1, QueryParameters.integer("page", page, 0, Integer.MAX_VALUE).orElse(1L));
    }

    /** Reads a parameter that says how many items a page is to hold. */
    public static int size(String name, @Nullable String value) {
        long asked = QueryParameters.id(name, value).filter(given -> given > 0).orElse(DEFAULT_SIZE);
        if (asked > Limits.ROWS_PER_REQUEST) {
            throw ErrorCode.ERROR_PAGE_SIZE_LIMIT.because(
                    "A page holds " + Limits.ROWS_PER_REQUEST + " items at most.");
        }
        return (int) asked;
    }

    public int size() {
        return size;
    }

    public long offset() {
        return (page - 1) * size;
    }

    public @Nullable String next(long count) {
        return offset() + size < count ? linkTo(page + 1) : null;
    }

    public @Nullable String previous() {
        return page > 1 ? linkTo(page - 1) : null;
    }

    public String atCursor(String cursor) {
        return link(request, Map.of("cursor", List.of(cursor)));
    }

    private String linkTo(long otherPage) {
        return link(request, Map.of("page", otherPage == 1 ? List.of() : List.of(Long.toString(otherPage))));
    }

    /** The request's own URL with some parameters changed. Parameters are sorted by name, as in Baserow's links. */
    public static String link(HttpServerRequest request, Map<String, List<String>> changes) {
        Map<String, List<String>> parameters = new TreeMap<>();
        request.params()
                .forEach((name, value) -> parameters
                        .computeIfAbsent(name, key -> new ArrayList<>())
                        .add(value));
        parameters.putAll(changes);
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        parameters.forEach((name, values) -> values.forEach(value -> query.add(encode(name) + "=" + encode(value))));
        return requireNonNullElse(request.getHeader(Headers.PUBLIC_URL), "") + request.path() + query;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
