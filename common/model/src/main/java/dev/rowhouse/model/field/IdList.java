package dev.rowhouse.model.field;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The stored form of a {@code bigint[]}. Rowhouse stores an empty list as null. */
public final class IdList {
    public static final String EMPTY = "{}";

    private static final Pattern ID = Pattern.compile("\\d+");

    private IdList() {}

    public static @Nullable String format(Collection<Long> ids) {
        return ids.isEmpty()
                ? null
                : ids.stream().distinct().map(String::valueOf).collect(joining(",", "{", "}"));
    }

    public static List<Long> parse(@Nullable String stored) {
        List<Long> ids = new ArrayList<>(2);
        for (Matcher id = ID.matcher(requireNonNullElse(stored, "")); id.find(); ) {
            ids.add(Long.valueOf(id.group()));
        }
        return ids;
    }
}
