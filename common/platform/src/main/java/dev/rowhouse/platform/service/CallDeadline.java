package dev.rowhouse.platform.service;

import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.load.Deadline;
import dev.rowhouse.platform.load.Sockets;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientRequest;
import java.time.Duration;

/** Cuts a call to a service that has missed its {@link Heartbeats}, or that takes longer than any work may. */
public final class CallDeadline {
    private static final int BEATS_PER_SILENCE = 5;

    private final Deadline silence;
    private final Deadline whole;
    private volatile boolean ended;

    /** For a request of which nothing has been sent. When the time is up, it fails as if the service had died. */
    public CallDeadline(Vertx vertx, HttpClientRequest request, Duration longestSilence, Duration longestWork) {
        Runnable cut = () -> Sockets.abort(request.connection());
        this.silence = new Deadline(vertx, longestSilence, cut);
        this.whole = new Deadline(vertx, longestWork, cut);
        request.putHeader(Headers.HEARTBEAT, Long.toString(longestSilence.toMillis() / BEATS_PER_SILENCE))
                .earlyHintsHandler(beat -> restart(silence));
        progress();
    }

    /** Part of the request or of the reply has crossed. */
    public void progress() {
        restart(silence);
        restart(whole);
    }

    public void end() {
        ended = true;
        silence.cancel();
        whole.cancel();
    }

    private void restart(Deadline deadline) {
        if (!ended) {
            deadline.restart();
        }
    }
}
