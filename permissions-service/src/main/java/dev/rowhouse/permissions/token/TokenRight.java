package dev.rowhouse.permissions.token;

import dev.rowhouse.platform.permission.Operation;
import java.util.Locale;
import java.util.Set;

/** One of the four things that an API token can be allowed to do to rows. None implies another. */
public enum TokenRight {
    CREATE,
    READ,
    UPDATE,
    DELETE;

    /** Any one of these rights lets a token do the operation. There are none for what no token may do. */
    static Set<TokenRight> sufficientFor(Operation operation) {
        return switch (operation) {
            case LIST_ROWS, READ_ROW -> Set.of(READ);
            case CREATE_ROW -> Set.of(CREATE);
            case UPDATE_ROW, MOVE_ROW -> Set.of(UPDATE);
            case DELETE_ROW -> Set.of(DELETE);
            case LIST_FIELDS -> Set.of(READ, CREATE, UPDATE);
            case READ_TABLE -> Set.of(values());
            default -> Set.of();
        };
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
