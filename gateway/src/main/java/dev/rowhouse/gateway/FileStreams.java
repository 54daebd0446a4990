package dev.rowhouse.gateway;

import dev.rowhouse.platform.load.Deadline;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.streams.ReadStream;

/**
 * Passes the files of one {@link ProxyExchange} on as they come, no faster than they are taken.
 *
 * @param outcome of the exchange. Nothing is passed on once it is known
 * @param stall runs while the client is being waited for
 */
record FileStreams(Promise<Void> outcome, Deadline stall) {
    /** Completes when the whole file has been sent. */
    Future<Void> upload(HttpServerRequest from, HttpClientRequest to, BodyLimit limit, Runnable progress) {
        // The head goes at once, so that a service can refuse the file before any of it has come.
        to.setChunked(true).sendHead();
        if (from.isEnded()) {
            return to.end();
        }
        Promise<Void> sent = Promise.promise();
        to.drainHandler(nothing -> resume(from));
        from.endHandler(nothing -> {
            to.drainHandler(null);
            stall.cancel();
            to.end().onComplete(sent);
        });
        from.handler(chunk -> {
            if (limit.isExceededBy(from.bytesRead())) {
                outcome.tryFail(limit.refusal());
                return;
            }
            stall.restart();
            to.write(chunk).onSuccess(written -> progress.run());
            if (to.writeQueueFull()) {
                from.pause();
                stall.cancel();
            }
        });
        resume(from);
        return sent.future();
    }

    /** @param received runs when the service has sent all of it, which the client may not have read yet */
    Future<Void> download(HttpClientResponse from, HttpServerResponse to, Runnable received) {
        Promise<Void> relayed = Promise.promise();
        if (from.headers().contains(HttpHeaders.TRANSFER_ENCODING)) {
            to.setChunked(true);
        }
        stall.restart();
        to.drainHandler(nothing -> resume(from));
        from.exceptionHandler(relayed::tryFail).handler(chunk -> {
            if (!outcome.future().isComplete()) {
                stall.restart();
                to.write(chunk);
                if (to.writeQueueFull()) {
                    from.pause();
                }
            }
        });
        from.endHandler(nothing -> {
            received.run();
            if (!outcome.future().isComplete()) {
                to.end().onComplete(relayed::tryComplete, relayed::tryFail);
            }
        });
        return relayed.future();
    }

    private void resume(ReadStream<?> source) {
        if (!outcome.future().isComplete()) {
            stall.restart();
            source.resume();
        }
    }
}
