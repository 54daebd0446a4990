package dev.rowhouse.actions.history;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Step;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;

/** Steps across owners that were begun and not ended, as when a service died between two of their transactions. */
@Singleton
public record UnfinishedSteps(Database database, EventFeed feed, StepExecutor executor) {
    /** A request that is alive moves its step on at once, or holds its actions' versions while it does. */
    private static final Sql LEFT_ALONE = Sql.of("touched_on < now() - interval '10 seconds'");

    /** Takes back the steps that nobody is carrying on, so that no group stays half undone. */
    public Uni<Void> takeBackAbandoned() {
        Sql abandoned =
                Sql.of("select id, progress::text from actions.action where progress is not null and ?", LEFT_ALONE);
        return database.list(
                        abandoned,
                        row -> Map.entry(row.getLong(0), parse(row.getString(1)).actor()))
                .chain(found -> Async.forEach(
                        found, one -> takeBack(Caller.of(one.getValue()), Sql.of("id = ?", one.getKey()))));
    }

    Uni<Void> takeBackIn(Caller caller, SessionHistory history) {
        return takeBack(caller, sessionOf(history));
    }

    /** Needs a transaction. */
    Uni<Optional<OpenStep>> in(SessionHistory history) {
        return find(sessionOf(history));
    }

    /** Stops as soon as anyone else moves the step. A failure leaves the rest to the next request or sweep. */
    private Uni<Void> takeBack(Caller caller, Sql which) {
        return feed.drain()
                .chain(() -> database.snapshot(() -> find(which)))
                .chain(step -> step.isEmpty()
                        ? Async.item(Optional.<StepEntry>empty())
                        : executor.advance(caller, step.get().abandoned()))
                .chain(entry -> entry.map(StepEntry::progress).isPresent() ? takeBack(caller, which) : Async.done())
                .onFailure(RowhouseException.class)
                .recoverWithNull();
    }

    private Uni<Optional<OpenStep>> find(Sql which) {
        Sql query = Sql.of("select progress::text from actions.action where progress is not null and ? limit 1", which);
        return database.find(query, row -> parse(row.getString(0)))
                .chain(found -> found.isEmpty()
                        ? Async.item(Optional.empty())
                        : load(found.get()).map(Optional::of));
    }

    private static Uni<OpenStep> load(StepProgress progress) {
        String order = progress.direction() == Step.Direction.UNDO ? "desc" : "asc";
        return LoggedAction.<LoggedAction>list("id in ?1 order by id " + order, progress.actionIds())
                .map(actions -> new OpenStep(progress, actions));
    }

    private static StepProgress parse(String json) {
        return Json.read(json, StepProgress.class);
    }

    private static Sql sessionOf(SessionHistory history) {
        return Sql.of("user_id = ? and client_session_id = ?", history.userId(), history.clientSessionId());
    }
}
