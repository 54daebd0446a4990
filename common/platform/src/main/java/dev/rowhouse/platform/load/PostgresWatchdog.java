package dev.rowhouse.platform.load;

import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnection;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionBase;
import io.vertx.sqlclient.impl.command.CommandBase;
import io.vertx.sqlclient.impl.command.CommandResponse;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Ends the connections to one database on which no answer will come. Postgres enforces each statement's time limit,
 * but not while it hangs or after the network has lost it. A statement may rightly take hours, so silence alone proves
 * nothing: the watchdog asks, on a new connection, which sessions are at work.
 */
public final class PostgresWatchdog {
    private static final Logger LOG = Logger.getLogger(PostgresWatchdog.class);
    private static final int CHECKS_PER_TIMEOUT = 4;
    private static final String AT_WORK =
            "select pg_backend_pid(), array(select pid from pg_stat_activity where state not like 'idle%')";

    private final Vertx vertx;
    private final long timeoutNanos;
    private final Supplier<Future<PgConnection>> connect;
    private Future<IntPredicate> survey = Future.succeededFuture(session -> false);
    private long surveyedAt;

    public PostgresWatchdog(Vertx vertx, Duration timeout, Supplier<Future<PgConnection>> connect) {
        this.vertx = vertx;
        this.timeoutNanos = timeout.toNanos();
        this.connect = connect;
        this.surveyedAt = System.nanoTime() - timeoutNanos;
    }

    /** For a connection that has not been used yet. A statement on one that is ended fails as after any other cut. */
    public SqlConnection watch(SqlConnection connection) {
        SocketConnectionBase socket = socketOf(connection);
        ChannelHandlerContext driver = socket.socket().channelHandlerContext();
        driver.pipeline().addBefore(driver.name(), null, new Watch(socket.getProcessId()));
        return connection;
    }

    private static SocketConnectionBase socketOf(SqlConnection connection) {
        return (SocketConnectionBase)
                ((SqlConnectionBase<?>) connection).unwrap().unwrap();
    }

    /** Which sessions are at work. All the connections that are waiting share one question. */
    private synchronized Future<IntPredicate> survey() {
        if (System.nanoTime() - surveyedAt > timeoutNanos / CHECKS_PER_TIMEOUT) {
            surveyedAt = System.nanoTime();
            survey = connect.get().compose(this::ask).otherwise(PostgresWatchdog::guess);
        }
        return survey;
    }

    /** A refusal, such as of one connection too many, at least shows that Postgres is alive. */
    private static IntPredicate guess(Throwable failure) {
        return session -> failure instanceof PgException;
    }

    private Future<IntPredicate> ask(PgConnection connection) {
        var channel = socketOf(connection).socket().channelHandlerContext().channel();
        long timer = vertx.setTimer(timeoutNanos / 1_000_000, id -> Sockets.abort(channel));
        return connection
                .query(AT_WORK)
                .execute()
                .<IntPredicate>map(rows -> {
                    var row = rows.iterator().next();
                    Set<Integer> atWork = Set.of(row.getArrayOfIntegers(1));
                    // A pooler gives its clients made-up ids, and then an answer is all that there is to go by.
                    boolean pooled = row.getInteger(0) != connection.processId();
                    return session -> pooled || atWork.contains(session);
                })
                .onComplete(outcome -> {
                    vertx.cancelTimer(timer);
                    connection.close();
                });
    }

    /** Sits between the driver and its codec, where each command is one message and so is its answer. */
    private final class Watch extends ChannelDuplexHandler {
        private final int session;
        private int unanswered;
        private volatile long lastSign;

        Watch(int session) {
            this.session = session;
        }

        @Override
        public void handlerAdded(ChannelHandlerContext context) {
            long pause = timeoutNanos / CHECKS_PER_TIMEOUT;
            var checks =
                    context.executor().scheduleWithFixedDelay(() -> check(context), pause, pause, TimeUnit.NANOSECONDS);
            context.channel().closeFuture().addListener(closed -> checks.cancel(false));
        }

        @Override
        public void write(ChannelHandlerContext context, Object message, ChannelPromise written) throws Exception {
            if (message instanceof CommandBase<?> && unanswered++ == 0) {
                lastSign = System.nanoTime();
            }
            super.write(context, message, written);
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            if (message instanceof CommandResponse<?>) {
                unanswered--;
            }
            context.fireChannelRead(message);
        }

        @Override
        public void channelReadComplete(ChannelHandlerContext context) {
            lastSign = System.nanoTime();
            context.fireChannelReadComplete();
        }

        private void check(ChannelHandlerContext context) {
            long silence = unanswered > 0 ? System.nanoTime() - lastSign : 0;
            if (silence > timeoutNanos) {
                LOG.warnf("Postgres has not answered for %d s, so a connection is closed.", silence / 1_000_000_000);
                Sockets.abort(context.channel());
            } else if (silence > timeoutNanos / CHECKS_PER_TIMEOUT) {
                survey().onSuccess(atWork -> {
                    if (atWork.test(session)) {
                        lastSign = System.nanoTime();
                    }
                });
            }
        }
    }
}
