package dev.rowhouse.schema.field;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rules for the names, and the number, of a table's fields. */
public final class FieldNames {
    /** A row's JSON has these keys beside its fields' names. */
    private static final Set<String> RESERVED = Set.of("id", "order");

    private FieldNames() {}

    public static void checkCount(int fields) {
        if (fields > Limits.FIELDS_PER_TABLE) {
            throw ErrorCode.ERROR_MAX_FIELD_COUNT_EXCEEDED.because(
                    "A table holds " + Limits.FIELDS_PER_TABLE + " fields at most.");
        }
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

    static void checkFree(String name, List<StoredField> others) {
        if (namesOf(others).contains(checkNotReserved(name))) {
            throw ErrorCode.ERROR_FIELD_WITH_SAME_NAME_ALREADY_EXISTS.because(
                    "The table already has a field named \"" + name + "\".");
        }
    }

    /** The name if it is free; else with the suffix; else with a number after that. */
    static String free(String name, String suffix, List<StoredField> others) {
        Set<String> taken = namesOf(others);
        return Stream.concat(
                        Stream.of("", suffix), Stream.iterate(2, n -> n + 1).map(n -> suffix + " " + n))
                .map(ending -> shorten(name, Limits.NAME_LENGTH - ending.codePointCount(0, ending.length())) + ending)
                .filter(candidate -> !taken.contains(candidate) && !RESERVED.contains(candidate))
                .findFirst()
                .orElseThrow();
    }

    private static String shorten(String name, int length) {
        return name.substring(0, name.offsetByCodePoints(0, Math.min(length, name.codePointCount(0, name.length()))));
    }

    private static String checkNotReserved(String name) {
        if (RESERVED.contains(name)) {
            throw ErrorCode.ERROR_RESERVED_BASEROW_FIELD_NAME.because(
                    "A field cannot be named \"" + name + "\", which every row already has.");
        }
        return name;
    }

    private static Set<String> namesOf(List<StoredField> fields) {
        return fields.stream().map(field -> field.name).collect(toSet());
    }
}
