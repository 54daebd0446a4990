package dev.rowhouse.rows.sheet;

import dev.rowhouse.model.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a header's texts into names that fields can have. */
final class ColumnNaming {
    /** Every row has these two keys of its own. */
    private static final Map<String, String> RESERVED = Map.of("id", "ID", "order", "Order");

    private static final int ROOM_FOR_A_NUMBER = 5;

    private final Set<String> written;
    private final Set<String> taken = new HashSet<>();
    private final List<String> warnings;

    ColumnNaming(List<String> header, List<String> warnings) {
        this.written = Set.copyOf(header);
        this.warnings = warnings;
    }

    /** @param text empty if the column has no name */
    String name(String text, int place) {
        String wanted = text.isEmpty() ? "Field " + (place + 1) : RESERVED.getOrDefault(text, text);
        String name = cut(wanted, Limits.NAME_LENGTH);
        for (int number = 2; (!name.equals(text) && written.contains(name)) || !taken.add(name); number++) {
            name = cut(wanted, Limits.NAME_LENGTH - ROOM_FOR_A_NUMBER) + " " + number;
        }
        if (!text.isEmpty() && !name.equalsIgnoreCase(text)) {
            warnings.add(
                    "The name of column " + (place + 1) + " is taken or too long, so it is called \"" + name + "\".");
        }
        return name;
    }

    private static String cut(String text, int length) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(length, text.codePointCount(0, text.length()))))
                .strip();
    }
}
