package dev.rowhouse.platform.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.JsonValues;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. A bad one is a 400 that names it. */
public final class QueryParameters {
    private QueryParameters() {}

    /** A flag is on when it is given bare, or as any of the usual words for yes. */
    public static boolean flag(@Nullable String value) {
        return value != null && (value.isEmpty() || JsonValues.isYes(value));
    }

    /** For a flag that must not be taken as off because of a typing error. */
    public static boolean strictFlag(String name, @Nullable String value) {
        return value != null && (value.isEmpty() || read(name, value, JsonValues::bool));
    }

    public static Optional<Long> id(String name, @Nullable String value) {
        return integer(name, value, 0, Long.MAX_VALUE);
    }

    public static Optional<Long> integer(String name, @Nullable String value, long least, long most) {
        return Optional.ofNullable(value)
                .filter(text -> !text.isEmpty())
                .map(text -> read(name, text, input -> JsonValues.integer(input, least, most)));
    }

    public static RowhouseException invalid(String name, InvalidValueException problem) {
        return new RowhouseException(
                ErrorCode.ERROR_QUERY_PARAMETER_VALIDATION,
                Problems.at(name, problem).body().detail());
    }

    private static <T> T read(String name, String value, Function<JsonNode, T> reader) {
        try {
            return reader.apply(TextNode.valueOf(value));
        } catch (InvalidValueException problem) {
            throw invalid(name, problem);
        }
    }
}
