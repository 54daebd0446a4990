package dev.rowhouse.actions.webhook;

import java.time.Duration;

/** What follows a delivery: the next one at once, or the end of the turn and a wait. */
record Then(boolean goOn, Duration pause) {
    static final Then NEXT = new Then(true, Duration.ZERO);
    static final Then STOP = waitFor(Duration.ZERO);

    static Then waitFor(Duration pause) {
        return new Then(false, pause);
    }
}
