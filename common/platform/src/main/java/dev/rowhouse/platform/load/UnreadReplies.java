package dev.rowhouse.platform.load;

import io.netty.channel.Channel;
import io.netty.channel.ChannelOutboundBuffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** A reply stays in direct memory until its client reads it. This bounds how much does, and for how long. */
@Singleton
final class UnreadReplies {
    private static final int BEFORE_ALL_ROUTES = -999;

    /** A reply costs more than its bytes. */
    private static final int OVERHEAD = 16 << 10;

    /** The JVM allows as much direct memory as heap. */
    private final HeldBytes<Reply> unread = new HeldBytes<>(Runtime.getRuntime().maxMemory() / 3);

    private final long patienceMillis;

    UnreadReplies(Timeouts timeouts) {
        this.patienceMillis = timeouts.client().toMillis();
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_ALL_ROUTES).handler(context -> {
            context.addEndHandler(ended -> watch(context));
            context.next();
        });
    }

    private void watch(RoutingContext context) {
        if (Sockets.mayBeUnsent(context)) {
            Reply reply = new Reply(Sockets.channelOf(context.request().connection()));
            long size = context.response().bytesWritten();
            reply.channel.eventLoop().execute(() -> watch(reply, size));
        }
    }

    private void watch(Reply reply, long size) {
        reply.unsent = reply.countUnsent();
        if (reply.unsent == 0) {
            return;
        }
        unread.add(reply, Math.min(size, reply.unsent) + OVERHEAD, any -> true)
                .forEach(oldest -> Sockets.abort(oldest.channel));
        Future<?> checks = reply.channel
                .eventLoop()
                .scheduleWithFixedDelay(reply::abortIfStalled, patienceMillis, patienceMillis, TimeUnit.MILLISECONDS);
        Sockets.afterFlush(reply.channel, () -> {
            checks.cancel(false);
            unread.remove(reply);
        });
    }

    private static final class Reply {
        private final Channel channel;
        private long unsent;

        Reply(Channel channel) {
            this.channel = channel;
        }

        void abortIfStalled() {
            long before = unsent;
            unsent = countUnsent();
            if (unsent >= before) {
                Sockets.abort(channel);
            }
        }

        /** A reply is one write, whose progress only the channel's own buffer knows. */
        long countUnsent() {
            ChannelOutboundBuffer buffer = channel.unsafe().outboundBuffer();
            return buffer == null ? 0 : buffer.totalPendingWriteBytes() - buffer.currentProgress();
        }
    }
}
