package dev.rowhouse.platform.queue;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;

/** A task's effect is a row in the table {@code effect}. A test scripts what each attempt does first. */
@Singleton
final class ScriptedQueue extends TaskQueue<String> {
    static final int AT_ONCE = 4;
    static final int PER_TENANT = 3;
    static final Duration LEASE = Duration.ofSeconds(2);
    static final Backoff BACKOFF = new Backoff(Duration.ofMillis(50), Duration.ofSeconds(1));

    /** Each attempt's payload, as it begins and as it ends. */
    final List<String> begun = new CopyOnWriteArrayList<>();

    final List<String> ended = new CopyOnWriteArrayList<>();

    private final Database database;
    private final Map<String, IntFunction<Uni<?>>> scripts = new ConcurrentHashMap<>();

    ScriptedQueue(Database database, QueueRunner runner) {
        super(database, runner, "scripted", String.class);
        this.database = database;
    }

    /** Gives a payload whose attempts run the script, with their number. */
    String script(IntFunction<Uni<?>> script) {
        String payload = UUID.randomUUID().toString();
        scripts.put(payload, script);
        return payload;
    }

    @Override
    protected Uni<?> run(Task<String> task) {
        begun.add(task.payload());
        return Async.done()
                .call(() -> scripts.get(task.payload()).apply(task.attempt()))
                .chain(() -> database.transaction(
                        () -> database.execute(Sql.of("insert into effect (payload) values (?)", task.payload()))
                                .chain(() -> finish(task))))
                .eventually(() -> ended.add(task.payload()));
    }

    @Override
    protected Backoff backoff() {
        return BACKOFF;
    }

    @Override
    protected int mostAttempts() {
        return 4;
    }

    @Override
    public int atOnce() {
        return AT_ONCE;
    }

    @Override
    public int atOncePerTenant() {
        return PER_TENANT;
    }

    @Override
    public Duration lease() {
        return LEASE;
    }
}
