package dev.rowhouse.permissions.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.CommaList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a short list of people can be searched and sorted, by the query parameters {@code search} and {@code sorts}. */
public record PeopleListing<T>(Function<T, Stream<String>> searched, Map<String, Comparator<T>> attributes) {
    /** @param sorts attributes separated by commas, each after {@code +} or {@code -}; ties keep the items' order */
    public List<T> arrange(List<T> items, @Nullable String search, @Nullable String sorts) {
        String wanted = lower(requireNonNullElse(search, "").strip());
        Stream<T> found = items.stream()
                .filter(item ->
                        searched.apply(item).anyMatch(text -> lower(text).contains(wanted)));
        return CommaList.split(requireNonNullElse(sorts, "")).stream()
                .distinct()
                .map(this::order)
                .reduce(Comparator::thenComparing)
                .map(found::sorted)
                .orElse(found)
                .toList();
    }

    /** The plus is optional, since one that a client left unescaped arrives as a space. */
    private Comparator<T> order(String sort) {
        Comparator<T> ascending = attributes.get(sort.replaceFirst("^[+-]", ""));
        if (ascending == null) {
            throw ErrorCode.ERROR_INVALID_SORT_ATTRIBUTE.because("This list cannot be sorted by \"" + sort
                    + "\". Choose from " + String.join(", ", new TreeSet<>(attributes.keySet())) + ".");
        }
        return sort.startsWith("-") ? ascending.reversed() : ascending;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
