package dev.rowhouse.actions.history;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Json;
import dev.rowhouse.platform.action.Step;
import dev.rowhouse.platform.service.Service;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A step with its actions as the history has them now. Plans its next transaction. */
record OpenStep(StepProgress progress, List<LoggedAction> actions) {

    /** @param owner null if there is only something to record */
    record Transaction(@Nullable Service owner, Step step, StepEntry entry) {}

    /** The same step, to be taken back and left for another try. */
    OpenStep abandoned() {
        return stoppedBy(null);
    }

    OpenStep stoppedBy(@Nullable String obstacle) {
        return new OpenStep(progress.stoppedBy(obstacle), actions);
    }

    Transaction next() {
        if (progress.retreating()) {
            List<LoggedAction> back = new ArrayList<>(planned(false));
            Collections.reverse(back);
            return back.isEmpty()
                    ? ending(progress.obstacle())
                    : byFirstOwner(back, progress.direction().opposite());
        }
        return byFirstOwner(planned(true), progress.direction());
    }

    /** Ends a retreat that an owner has refused. The step the other way will then take just the part that is left. */
    Transaction stuck(String reason) {
        return ending(requireNonNullElse(progress.obstacle(), "The step was interrupted.")
                + " A part of it had been taken, and could not be put back: " + reason);
    }

    private List<LoggedAction> planned(boolean outstanding) {
        Set<Long> ids = Set.copyOf(progress.planned());
        return actions.stream()
                .filter(action -> ids.contains(action.id) && action.awaits(progress.direction()) == outstanding)
                .toList();
    }

    /** Only a step forward ends with an owner's transaction. A retreat is ended apart, by someone who can report it. */
    private Transaction byFirstOwner(List<LoggedAction> remaining, Step.Direction way) {
        Service owner = remaining.get(0).owner;
        List<Long> run = StepProgress.idsOf(
                remaining.stream().takeWhile(action -> action.owner == owner).toList());
        boolean last = !progress.retreating() && run.size() == remaining.size();
        return transaction(owner, way, new StepEntry(progress.direction(), run, last, null, last ? null : progress));
    }

    private Transaction ending(@Nullable String error) {
        return transaction(
                null, progress.direction(), new StepEntry(progress.direction(), List.of(), error != null, error, null));
    }

    private Transaction transaction(@Nullable Service owner, Step.Direction way, StepEntry entry) {
        List<Step.ActionVersion> versions = actions.stream()
                .map(action -> new Step.ActionVersion(action.id, action.version + 1))
                .toList();
        return new Transaction(owner, new Step(way, entry.flipped(), versions, Json.tree(entry)), entry);
    }
}
