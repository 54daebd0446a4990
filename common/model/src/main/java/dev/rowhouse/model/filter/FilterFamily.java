package dev.rowhouse.model.filter;

import java.util.List;

/** Filters that read their values alike. An implementation is a {@code @Singleton}, and does no I/O. */
public interface FilterFamily {
    List<FilterType> filters();
}
