package dev.rowhouse.platform.permission;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of thing that operations are done to, as a hierarchy. */
public enum ObjectScope {
    /** The installation, or the actor's own account: outside every workspace. */
    ROOT(null),
    WORKSPACE(ROOT),
    MEMBER(WORKSPACE),
    INVITATION(WORKSPACE),
    TEAM(WORKSPACE),
    APPLICATION(WORKSPACE),
    TABLE(APPLICATION),
    FIELD(TABLE),
    VIEW(TABLE),
    ROW(TABLE);

    private final @Nullable ObjectScope parent;

    ObjectScope(@Nullable ObjectScope parent) {
        this.parent = parent;
    }

    /** Whether this is the other, or lies somewhere below it. */
    public boolean within(ObjectScope other) {
        return this == other || (parent != null && parent.within(other));
    }

    @JsonValue
    public String apiName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
