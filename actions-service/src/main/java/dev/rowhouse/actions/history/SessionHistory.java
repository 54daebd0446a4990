package dev.rowhouse.actions.history;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Step;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** One user's history in one client session, seen through some scopes. Picks the actions of the next step. */
record SessionHistory(long userId, String clientSessionId, List<String> scopes) {
    private static final String OWN = "userId = ?1 and clientSessionId = ?2 and ";
    /** A larger group takes several steps. */
    private static final int LARGEST_STEP = 1_000;

    Uni<List<LoggedAction>> next(Step.Direction direction) {
        return direction == Step.Direction.UNDO ? nextToUndo() : nextToRedo();
    }

    /** The latest action that stands, with the rest of its group whatever their scopes, newest first. */
    private Uni<List<LoggedAction>> nextToUndo() {
        return latest("undoneBy is null order by id desc", action -> action.id)
                .chain(latest -> latest.isEmpty() || latest.get().groupId == null
                        ? Async.item(latest.stream().toList())
                        : find(
                                "groupId = ?3 and undoneBy is null order by id desc",
                                latest.get().groupId,
                                LARGEST_STEP));
    }

    /** The step that was undone last, oldest action first, unless something has been done since. */
    private Uni<List<LoggedAction>> nextToRedo() {
        return latest("undoneBy is not null order by undoneBy desc", SessionHistory::undoneBy)
                .chain(undone -> undone.isEmpty() ? Async.item(List.of()) : unlessSuperseded(undoneBy(undone.get())));
    }

    private Uni<List<LoggedAction>> unlessSuperseded(long undoneBy) {
        return latest("true order by id desc", action -> action.id)
                .chain(newest -> newest.orElseThrow().id > undoneBy
                        ? Async.item(List.of())
                        : find("undoneBy = ?3 order by id", undoneBy, LARGEST_STEP));
    }

    /** Asks scope by scope, so that each is one step into an index however long the history is. */
    private Uni<Optional<LoggedAction>> latest(String query, ToLongFunction<LoggedAction> recency) {
        List<LoggedAction> candidates = new ArrayList<>();
        return Async.forEach(
                        scopes,
                        scope -> find("scope = ?3 and " + query, scope, 1).invoke(candidates::addAll))
                .map(done -> candidates.stream().max(Comparator.comparingLong(recency)));
    }

    private Uni<List<LoggedAction>> find(String query, Object parameter, int most) {
        return LoggedAction.find(OWN + query, userId, clientSessionId, parameter)
                .range(0, most - 1)
                .list();
    }

    private static long undoneBy(LoggedAction action) {
        return requireNonNull(action.undoneBy);
    }
}
