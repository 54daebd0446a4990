package dev.rowhouse.rows.write;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The versions of a row that a request is prepared to change: those in its {@code If-Match} header, if it has one. */
public record IfMatch(Set<String> versions) {
    private static final String ANY = "*";

    /** A proxy that compresses replies weakens the tags that it passes on, or adds a suffix such as {@code -gzip}. */
    public static IfMatch parse(@Nullable String header) {
        return new IfMatch(Stream.of(requireNonNullElse(header, ANY).split(",", -1))
                .map(tag -> tag.strip()
                        .replaceFirst("^W/", "")
                        .replace("\"", "")
                        .replaceFirst("(-(gzip|br|zstd|deflate))+$", ""))
                .collect(toSet()));
    }

    boolean acceptsAny() {
        return versions.contains(ANY);
    }
}
