package dev.rowhouse.actions.event;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.platform.caller.Actor;
import io.vertx.sqlclient.Row;
import org.jspecify.annotations.Nullable;

/** Who made a change. The id is null for a visitor's form submission, and for Rowhouse's own work. */
public record Author(@Nullable Long id, String name) {

    /** From the columns {@code user_id} and {@code name}. */
    public static Author of(Row row) {
        long id = row.getLong("user_id");
        return id == Actor.NOBODY
                ? new Author(null, "Anonymous")
                : new Author(id, requireNonNullElse(row.getString("name"), ""));
    }
}
