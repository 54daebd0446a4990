package dev.rowhouse.rows.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.platform.web.QueryParameters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a view's rows that a request asks for.
 *
 * @param envelope given the number of all rows, starts the reply: that number, and the links to the neighbours
 */
record Window(int size, long offset, LongFunction<ObjectNode> envelope) {

    /** A request may use either spelling. If it uses neither, a gallery's links use offsets, as its clients expect. */
    static Window of(HttpServerRequest request, ViewDefinition view) {
        MultiMap given = request.params();
        boolean byOffset = given.contains("limit")
                || given.contains("offset")
                || (view.type().equals(Layout.GALLERY.viewType())
                        && !given.contains("page")
                        && !given.contains("size"));
        return byOffset ? byOffset(request) : byPage(new Paging(given.get("page"), given.get("size"), request));
    }

    private static Window byPage(Paging paging) {
        return new Window(
                paging.size(), paging.offset(), count -> envelopeOf(count, paging.next(count), paging.previous()));
    }

    private static Window byOffset(HttpServerRequest request) {
        MultiMap given = request.params();
        int size = Paging.size("limit", given.get("limit"));
        long offset = QueryParameters.integer("offset", given.get("offset"), 0, Integer.MAX_VALUE)
                .orElse(0L);
        return new Window(
                size,
                offset,
                count -> envelopeOf(
                        count,
                        offset + size < count ? link(request, size, offset + size) : null,
                        offset > 0 ? link(request, size, offset - size) : null));
    }

    private static ObjectNode envelopeOf(long count, @Nullable String next, @Nullable String previous) {
        return Json.object().put("count", count).put("next", next).put("previous", previous);
    }

    private static String link(HttpServerRequest request, int size, long start) {
        List<String> offset = start > 0 ? List.of(Long.toString(start)) : List.of();
        return Paging.link(request, Map.of("limit", List.of(Integer.toString(size)), "offset", offset));
    }
}
