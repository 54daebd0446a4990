package dev.rowhouse.actions.event;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventConsumer;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Hands each batch of events to every recorder, in one transaction. */
@Singleton
final class ActionsConsumer implements EventConsumer {

    /** The planner takes any JSON array for 100 items, and would compile statements that run in a millisecond. */
    private static final Sql SETTINGS = Sql.of("set local jit = off");

    private final List<Recorder> recorders;
    private final Database database;

    ActionsConsumer(@All List<Recorder> recorders, Database database) {
        this.recorders = recorders;
        this.database = database;
    }

    @Override
    public String name() {
        return "actions";
    }

    @Override
    public Uni<Void> apply(Sql events) {
        return database.executeOnce(SETTINGS)
                .chain(() -> Async.forEach(recorders, recorder -> record(recorder, events)));
    }

    private Uni<Void> record(Recorder recorder, Sql events) {
        return Async.forEach(
                recorder.statements(events),
                statement -> database.execute(statement).invoke(written -> {
                    if (written > 0) {
                        recorder.afterWriting();
                    }
                }));
    }
}
