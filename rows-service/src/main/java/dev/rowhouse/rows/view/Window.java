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
import org.jspecify.annotations.Nullable;

/** The stretch of a view's rows that a request asks for, and the links to its neighbours. */
sealed interface Window {
    int size();

    long offset();

    @Nullable
    String next(long count);

    @Nullable
    String previous();

    /** A request may use either spelling. If it uses neither, a gallery's links use offsets, as its clients expect. */
    static Window of(HttpServerRequest request, ViewDefinition view) {
        MultiMap given = request.params();
        boolean byOffset = given.contains("limit")
                || given.contains("offset")
                || (view.type().equals(Layout.GALLERY.viewType())
                        && !given.contains("page")
                        && !given.contains("size"));
        return byOffset
                ? new ByOffset(
                        request,
                        Paging.size("limit", given.get("limit")),
                        QueryParameters.integer("offset", given.get("offset"), 0, Integer.MAX_VALUE)
                                .orElse(0L))
                : new ByPage(new Paging(given.get("page"), given.get("size"), request));
    }

    default ObjectNode describe(long count) {
        return Json.object().put("count", count).put("next", next(count)).put("previous", previous());
    }

    record ByPage(Paging paging) implements Window {
        @Override
        public int size() {
            return paging.size();
        }

        @Override
        public long offset() {
            return paging.offset();
        }

        @Override
        public @Nullable String next(long count) {
            return paging.next(count);
        }

        @Override
        public @Nullable String previous() {
            return paging.previous();
        }
    }

    record ByOffset(HttpServerRequest request, int size, long offset) implements Window {
        @Override
        public @Nullable String next(long count) {
            return offset + size < count ? linkTo(offset + size) : null;
        }

        @Override
        public @Nullable String previous() {
            return offset > 0 ? linkTo(offset - size) : null;
        }

        private String linkTo(long start) {
            return Paging.link(
                    request,
                    Map.of(
                            "limit",
                            List.of(Integer.toString(size)),
                            "offset",
                            start > 0 ? List.of(Long.toString(start)) : List.of()));
        }
    }
}
