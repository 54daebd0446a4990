package dev.rowhouse.rows.file;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of a file that a {@code Range} header asks for. */
record ByteRange(long first, long length) {
    private static final Pattern ONE_RANGE = Pattern.compile("bytes=(?:(\\d{1,18})-(\\d{0,18})|-(\\d{1,18}))");

    /** Empty for a header that is to be ignored. A range that lies outside the file has no length. */
    static Optional<ByteRange> of(@Nullable String header, long size) {
        Matcher range = ONE_RANGE.matcher(requireNonNullElse(header, ""));
        if (!range.matches()) {
            return Optional.empty();
        }
        if (range.group(3) != null) {
            long length = Math.min(size, Long.parseLong(range.group(3)));
            return Optional.of(new ByteRange(size - length, length));
        }
        long first = Long.parseLong(range.group(1));
        long end = range.group(2).isEmpty() ? size : Math.min(size, Long.parseLong(range.group(2)) + 1);
        return Optional.of(new ByteRange(first, Math.max(0, end - first)));
    }

    String contentRange(long size) {
        return "bytes " + (length == 0 ? "*" : first + "-" + (first + length - 1)) + "/" + size;
    }
}
