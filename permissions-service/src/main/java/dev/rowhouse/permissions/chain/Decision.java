package dev.rowhouse.permissions.chain;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;

/** A manager's answer. */
public sealed interface Decision {
    Decision ALLOW = new Allow();
    /** Leaves the question to the next manager. */
    Decision PASS = new Pass();

    static Decision deny(ErrorCode code, String detail) {
        return new Deny(code.because(detail));
    }

    record Allow() implements Decision {}

    record Pass() implements Decision {}

    record Deny(RowhouseException reason) implements Decision {}
}
