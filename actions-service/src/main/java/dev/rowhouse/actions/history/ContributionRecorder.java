package dev.rowhouse.actions.history;

import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Contributions;
import jakarta.inject.Singleton;
import java.util.List;

/** Notes who worked on what, since the event log keeps an event for minutes and an action can be undone for hours. */
@Singleton
final class ContributionRecorder implements Recorder {
    @Override
    public List<Sql> statements(Sql events) {
        return List.of(Sql.of("insert into actions.contribution ?", Contributions.of(events)));
    }
}
