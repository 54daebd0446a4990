package dev.rowhouse.platform.event;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.ApiKey;
import dev.rowhouse.platform.caller.Visit;

/** Where a change came from, as {@code {"type", "id", "name"}}: a user, one of their API tokens, or a form. */
public final class EventSource {
    private EventSource() {}

    /** SQL for the JSON; null for Rowhouse's own work. A token or a form may be gone by the time that anyone asks. */
    static Sql of(Actor actor) {
        ApiKey key = actor.apiKey();
        Visit visit = actor.visit();
        if (key != null) {
            return named("token", key.tokenId(), Sql.of("permissions.token_names where"));
        }
        if (visit != null && visit.form()) {
            return named("form", visit.viewId(), Sql.of("catalog.object_names where kind = 'view' and"));
        }
        return actor.anonymous() ? Sql.NULL : user(Sql.of("?::bigint", actor.userId()));
    }

    /** A user has no name here: accounts stay, so it is looked up when it is shown. */
    public static Sql user(Sql id) {
        return Sql.of("jsonb_build_object('type', 'user', 'id', ?)", id);
    }

    private static Sql named(String type, long id, Sql among) {
        return Sql.of(
                "jsonb_build_object('type', ?, 'id', ?::bigint, 'name', (select name from ? id = ?))",
                Sql.literal(type),
                id,
                among,
                id);
    }
}
