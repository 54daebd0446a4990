package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.WebSocket;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionTimeoutException;

/** {@code ./rowhouse bench --subscribers}: how long after a write's reply its message reaches each of many sockets. */
final class FanOut {
    private static final int EDITS_PER_SECOND = 20;
    private static final int ROWS = 1_000;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Pattern EDIT = Pattern.compile("\"edit (\\d+)\"");

    private final Installation rowhouse;
    private final Account account;
    private final int subscribers;
    private final int unmeasuredEdits;
    private final int edits;
    private final AtomicLongArray arrivals;
    private final AtomicInteger arrived = new AtomicInteger();
    private final AtomicInteger subscribed = new AtomicInteger();

    FanOut(Installation rowhouse, int subscribers, int warmUpSeconds, int seconds) {
        this.rowhouse = rowhouse;
        this.account = Account.signUp(rowhouse.url());
        this.subscribers = subscribers;
        this.unmeasuredEdits = warmUpSeconds * EDITS_PER_SECOND;
        this.edits = unmeasuredEdits + seconds * EDITS_PER_SECOND;
        this.arrivals = new AtomicLongArray(edits * subscribers);
    }

    int run() {
        SeededTable table = SeededTable.create(account, ROWS);
        Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
        try {
            WebSocketClient client =
                    vertx.createWebSocketClient(new WebSocketClientOptions().setMaxConnections(subscribers));
            IntStream.range(0, subscribers).forEach(subscriber -> subscribe(client, table, subscriber));
            await().atMost(PATIENCE).until(() -> subscribed.get() == subscribers);
            long[] replies = edit(table);
            int lost = awaitMessages();
            report(delays(replies), lost);
            return lost == 0 ? 0 : 1;
        } finally {
            LoadGenerator.join(vertx.close());
        }
    }

    private void subscribe(WebSocketClient client, SeededTable table, int subscriber) {
        String path = "/ws/core/?jwt_token=" + account.authorization().substring("JWT ".length());
        WebSocket socket = LoadGenerator.join(client.webSocket()
                .textMessageHandler(message -> hear(subscriber, message))
                .connect(rowhouse.port(), "127.0.0.1", path));
        LoadGenerator.join(socket.writeTextMessage("{\"page\":\"table\",\"table_id\":" + table.id() + "}"));
    }

    /** A message also has the row as it was, with an earlier edit's number, which has arrived already. */
    private void hear(int subscriber, String message) {
        long now = System.nanoTime();
        if (message.startsWith("{\"type\":\"page_add\"")) {
            subscribed.incrementAndGet();
        }
        for (int at = message.indexOf("\"edit "); at >= 0; at = message.indexOf("\"edit ", at + 1)) {
            Matcher edit = EDIT.matcher(message).region(at, message.length());
            if (edit.lookingAt()
                    && arrivals.compareAndSet(Integer.parseInt(edit.group(1)) * subscribers + subscriber, 0, now)) {
                arrived.incrementAndGet();
            }
        }
    }

    /** Gives the time of each edit's reply. */
    private long[] edit(SeededTable table) {
        long[] replies = new long[edits];
        long start = System.nanoTime();
        for (int edit = 0; edit < edits; edit++) {
            LockSupport.parkNanos(start + edit * 1_000_000_000L / EDITS_PER_SECOND - System.nanoTime());
            account.patch(table.rowsPath() + (edit % ROWS + 1) + "/", Map.of(table.textField(), "edit " + edit));
            replies[edit] = System.nanoTime();
        }
        return replies;
    }

    /** Gives how many never came. */
    private int awaitMessages() {
        try {
            await().atMost(PATIENCE).until(() -> arrived.get() == arrivals.length());
            return 0;
        } catch (ConditionTimeoutException incomplete) {
            return arrivals.length() - arrived.get();
        }
    }

    private long[] delays(long[] replies) {
        double seconds = (replies[edits - 1] - replies[unmeasuredEdits]) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%n%,d subscribers, %.1f edits a second%n",
                subscribers,
                (edits - unmeasuredEdits - 1) / seconds);
        return IntStream.range(unmeasuredEdits * subscribers, arrivals.length())
                .filter(place -> arrivals.get(place) != 0)
                .mapToLong(place -> (arrivals.get(place) - replies[place / subscribers]) / 1_000_000)
                .sorted()
                .toArray();
    }

    private static void report(long[] millis, int lost) {
        System.out.printf(Locale.ROOT, "%,d messages measured, %,d lost%n", millis.length, lost);
        if (millis.length > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "After the write's reply: median %d ms, 99%% within %d ms, slowest %d ms%n",
                    millis[millis.length / 2],
                    millis[(int) (millis.length * 0.99)],
                    millis[millis.length - 1]);
        }
    }
}
