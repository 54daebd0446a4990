package dev.rowhouse.schema.catalog;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The rules for the names, and the number, of a table's fields. */
public final class FieldNames {
    /** A row's JSON has these keys beside its fields' names. */
    private static final Set<String> RESERVED = Set.of("id", "order");

    private FieldNames() {}

    public static void checkCount(int fields) {
        Limits.check(ErrorCode.ERROR_MAX_FIELD_COUNT_EXCEEDED, fields, Limits.FIELDS_PER_TABLE, "A table", "fields");
    }

    /** Checks a name from the header of a new table's data. */
    public static String checkHeader(String name, int column) {
        if (name.isEmpty()) {
            throw ErrorCode.ERROR_INVALID_BASEROW_FIELD_NAME.because(
                    "Column " + column + " of the header has no name.");
        }
        if (name.codePointCount(0, name.length()) > Limits.NAME_LENGTH) {
            throw ErrorCode.ERROR_MAX_FIELD_NAME_LENGTH_EXCEEDED.because(
                    "The name of column " + column + " has more than " + Limits.NAME_LENGTH + " characters.");
        }
        return checkNotReserved(name);
    }

    /** Readies a field to return to its table, under another name if its own has been taken. */
    public static void makeRoomFor(StoredField field, List<StoredField> others) {
        checkCount(others.size() + 1);
        field.name = free(field.name, " (Restored)", others);
        if (others.stream().anyMatch(other -> Objects.equals(other.externalKey, field.externalKey))) {
            field.externalKey = null;
        }
    }

    public static RowhouseException taken(String name) {
        return ErrorCode.ERROR_FIELD_WITH_SAME_NAME_ALREADY_EXISTS.because(
                "The table already has a field named \"" + name + "\".");
    }

    /** The name if it is free; else with the suffix; else with a number after that. */
    public static String free(String name, String suffix, List<StoredField> others) {
        return firstFree(Stream.concat(Stream.of(name, name + suffix), numbered(name + suffix, 2)), others);
    }

    /** After "Qty" comes "Qty 2", and after that "Qty 3". */
    public static String nextNumbered(String name, List<StoredField> others) {
        return firstFree(numbered(name, 2), others);
    }

    /** The name with each number from this one on, shortened to make room for it. */
    public static Stream<String> numbered(String name, long first) {
        return Stream.iterate(first, n -> n + 1)
                .map(n -> " " + n)
                .map(ending -> shorten(name, Limits.NAME_LENGTH - ending.length()) + ending);
    }

    private static String firstFree(Stream<String> candidates, List<StoredField> others) {
        Set<String> taken = others.stream().map(field -> field.name).collect(toSet());
        return candidates
                .map(candidate -> shorten(candidate, Limits.NAME_LENGTH))
                .filter(candidate -> !taken.contains(candidate) && !RESERVED.contains(candidate))
                .findFirst()
                .orElseThrow();
    }

    public static String shorten(String name, int length) {
        return name.substring(0, name.offsetByCodePoints(0, Math.min(length, name.codePointCount(0, name.length()))));
    }

    public static String checkNotReserved(String name) {
        if (RESERVED.contains(name)) {
            throw ErrorCode.ERROR_RESERVED_BASEROW_FIELD_NAME.because(
                    "A field cannot be named \"" + name + "\", which every row already has.");
        }
        return name;
    }
}
