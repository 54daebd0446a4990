package dev.rowhouse.permissions.chain;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.rowhouse.platform.caller.Actor;
import java.util.Locale;

/** The registry of who can hold rights. Each manager says which of them it decides for. */
public enum SubjectType {
    USER,
    /** Holds roles for its members, and never acts itself. */
    TEAM,
    TOKEN,
    ANONYMOUS;

    static SubjectType of(Actor actor) {
        if (actor.apiKey() != null) {
            return TOKEN;
        }
        return actor.anonymous() ? ANONYMOUS : USER;
    }

    @JsonValue
    public String apiName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
