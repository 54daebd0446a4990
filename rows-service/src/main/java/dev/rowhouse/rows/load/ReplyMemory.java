package dev.rowhouse.rows.load;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.load.AsyncSemaphore;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.mutiny.Uni;
import java.time.Duration;

/**
 * One request's share of the memory for large replies. All requests together have an eighth of the heap, counted in
 * characters of cells, since a page is held about three times over on its way out.
 */
public final class ReplyMemory {
    /** A reply below this size is not counted. */
    private static final long SMALL = 256 << 10;

    private static final long TOTAL = Runtime.getRuntime().maxMemory() / 8;
    private static final AsyncSemaphore QUOTA = new AsyncSemaphore(TOTAL);
    private static final Duration MAX_WAIT = Duration.ofSeconds(30);
    private static final String KEY = "rowhouse.reply-memory";

    private long held;
    private boolean ended;

    private ReplyMemory() {}

    /** Gives the present request its share, to {@link #end} with the reply. */
    static ReplyMemory begin() {
        ReplyMemory memory = new ReplyMemory();
        ContextLocals.put(KEY, memory);
        return memory;
    }

    /** A job has no reply, and so holds nothing. */
    public static ReplyMemory current() {
        return ContextLocals.<ReplyMemory>get(KEY).orElseGet(() -> {
            ReplyMemory none = new ReplyMemory();
            none.end();
            return none;
        });
    }

    /** Whether the request may hold so much now. If not, it holds nothing any more, so that another can finish. */
    public synchronized boolean tryHold(long size) {
        long more = beyondHeld(size);
        if (more > 0 && !QUOTA.tryTake(more)) {
            release();
            return false;
        }
        keep(more);
        return true;
    }

    /** For the reply to a write, which has happened and cannot wait. Reads make way for it. */
    public synchronized void hold(long size) {
        long more = beyondHeld(size);
        if (more > 0) {
            QUOTA.overdraw(more);
            keep(more);
        }
    }

    /** Waits until the request may hold so much. */
    public Uni<Void> await(long size) {
        long amount = Math.min(size, TOTAL);
        return Async.uni(() -> QUOTA.take(amount, MAX_WAIT)).chain(taken -> {
            if (taken && keep(amount)) {
                return Async.done();
            }
            return Async.failure(ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                    "Too many large pages are being read at once. Try again shortly, or ask for fewer rows."));
        });
    }

    synchronized void end() {
        ended = true;
        release();
    }

    /** One page may always be read, whatever the heap. */
    private long beyondHeld(long size) {
        return size <= SMALL ? 0 : Math.max(0, Math.min(size, TOTAL) - held);
    }

    /** False if the client has hung up meanwhile. */
    private synchronized boolean keep(long taken) {
        held += taken;
        if (ended) {
            release();
        }
        return !ended;
    }

    private void release() {
        long returned = held;
        held = 0;
        if (returned > 0) {
            QUOTA.giveBack(returned);
        }
    }
}
