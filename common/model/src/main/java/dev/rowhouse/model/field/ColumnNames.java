package dev.rowhouse.model.field;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.sql.Sql;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The one way in which a name that was not made from an id reaches SQL. */
public final class ColumnNames {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_ ]+");

    private ColumnNames() {}

    /** A quoted identifier. Unusual characters are written as Unicode escapes, so none can end it or pass for a parameter. */
    public static Sql quote(String name) {
        if (PLAIN.matcher(name).matches()) {
            return Sql.of('"' + name + '"');
        }
        return Sql.of(name.codePoints()
                .mapToObj(point -> PLAIN.matcher(Character.toString(point)).matches()
                        ? Character.toString(point)
                        : "\\+" + HexFormat.of().toHexDigits(point, 6))
                .collect(joining("", "U&\"", "\"")));
    }
}
