package dev.rowhouse.permissions.chain;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.rowhouse.model.error.InvalidValueException;
import java.util.stream.Stream;

public enum Role {
    ADMIN,
    MEMBER;

    /** By name only: left to itself, Jackson would read the number 0 as ADMIN. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Role named(String name) {
        return Stream.of(values())
                .filter(role -> role.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException("invalid_choice", "This must be ADMIN or MEMBER."));
    }
}
