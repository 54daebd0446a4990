package dev.rowhouse.actions.history;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.StepOutcome;
import dev.rowhouse.platform.action.Steps;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Moves a step on by one transaction. The owner's event, not its reply, updates the history. */
@Singleton
record StepExecutor(ServiceClient services, Steps steps) {
    /** Gives what was recorded, or nothing if another request moved the step first. */
    Uni<Optional<StepEntry>> advance(Caller caller, OpenStep step) {
        return run(caller, step, step.next());
    }

    private Uni<Optional<StepEntry>> run(Caller caller, OpenStep step, OpenStep.Transaction transaction) {
        Uni<StepOutcome> asked = transaction.owner() == null
                ? steps.record(caller, transaction.step())
                : services.post(caller, transaction.owner(), "/internal/steps", transaction.step(), StepOutcome.class);
        return asked.chain(outcome -> outcome.refusal() == null
                ? Async.item(Optional.of(transaction.entry()).filter(entry -> outcome.taken()))
                : runInstead(caller, step, outcome.refusal()));
    }

    private Uni<Optional<StepEntry>> runInstead(Caller caller, OpenStep step, String refusal) {
        return step.progress().retreating()
                ? run(caller, step, step.stuck(refusal))
                : advance(caller, step.stoppedBy(refusal));
    }
}
