package dev.rowhouse.platform.trash;

import static dev.rowhouse.platform.trash.Purged.Type.PURGED;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Appends the events of a purge, in the transaction that destroys the items. */
@Singleton
public record PurgeLog(Database database, EventLog events) {
    /** Rowhouse itself: a purge is nobody's action. */
    public static final Caller NOBODY = Caller.of(Actor.nobody());

    public Uni<Void> append(Purged purged) {
        return append(List.of(purged));
    }

    /** The items are all of one workspace. */
    public Uni<Void> append(List<Purged> purged) {
        if (purged.isEmpty()) {
            return Async.done();
        }
        Event each = Event.of(PURGED, purged.get(0).scope().workspaceId(), Sql.of("purged"));
        return database.execute(Sql.of(
                        "? from json_array_elements(?::text::json) purged",
                        EventLog.insert(NOBODY, each),
                        Json.write(purged)))
                .invoke(events::announce)
                .replaceWithVoid();
    }
}
