package dev.rowhouse.platform.web;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One page of a listing. */
public record Page<T>(
        long count,
        @Schema(nullable = true) @Nullable String next,
        @Schema(nullable = true) @Nullable String previous,
        List<T> results) {
    public Page(Paging paging, long count, List<T> results) {
        this(count, paging.next(count), paging.previous(), results);
    }
}
