package dev.rowhouse.actions.history;

import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Contributions;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Notes who worked on what, since the event log keeps an event for minutes and an action can be undone for hours. */
@Singleton
final class ContributionRecorder implements Recorder {
    private final Database database;

    ContributionRecorder(Database database) {
        this.database = database;
    }

    @Override
    public Uni<?> record(Sql events) {
        return database.execute(Sql.of("insert into actions.contribution ?", Contributions.of(events)));
    }
}
