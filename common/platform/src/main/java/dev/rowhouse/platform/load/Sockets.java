package dev.rowhouse.platform.load;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.atomic.AtomicBoolean;

/** What Vert.x cannot do for a peer that has stopped reading: its own close waits until all has been written. */
public final class Sockets {
    /** The kernel takes a reply below this size at once. */
    private static final int SMALL_REPLY = 32 << 10;

    private Sockets() {}

    /** Hangs up on one request. Under HTTP/2 others may share its connection. */
    public static void abort(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2 && !request.response().ended()) {
            request.response().reset();
        } else {
            abort(request.connection());
        }
    }

    public static void abort(HttpConnection connection) {
        abort(channelOf(connection));
    }

    /** Runs the task once the reply has left this process's memory, or its client has gone. */
    public static void afterReply(RoutingContext context, Runnable task) {
        if (context.response().closed()) {
            task.run();
            return;
        }
        AtomicBoolean once = new AtomicBoolean();
        context.addEndHandler(ended -> {
            if (once.getAndSet(true)) {
                return;
            }
            if (mayBeUnsent(context)) {
                afterFlush(channelOf(context.request().connection()), task);
            } else {
                task.run();
            }
        });
    }

    static boolean mayBeUnsent(RoutingContext context) {
        return context.response().bytesWritten() > SMALL_REPLY
                || !channelOf(context.request().connection()).isWritable();
    }

    /** Writes complete in order, so an empty one tells when those before it have. */
    static void afterFlush(Channel channel, Runnable task) {
        channel.eventLoop().execute(() -> {
            ChannelHandlerContext first = channel.pipeline().firstContext();
            if (first == null) {
                task.run();
            } else {
                first.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(outcome -> task.run());
            }
        });
    }

    /** Drops whatever is unsent, here and in the kernel. */
    static void abort(Channel channel) {
        channel.eventLoop().execute(() -> {
            ChannelHandlerContext first = channel.pipeline().firstContext();
            if (first != null && channel.isOpen()) {
                channel.config().setOption(ChannelOption.SO_LINGER, 0);
                first.close().addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
            }
        });
    }

    static Channel channelOf(HttpConnection connection) {
        return ((ConnectionBase) connection).channel();
    }
}
