package dev.rowhouse.platform.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a listing. */
public record Page<T>(
        long count, @Nullable String next, @Nullable String previous, List<T> results) {
    public Page(Paging paging, long count, List<T> results) {
        this(count, paging.next(count), paging.previous(), results);
    }
}
