package dev.rowhouse.systemtests.undo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.undo.MutatingRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Undoing all the way gives each state in reverse, and redoing gives them again. For a long run, set the system
 * properties {@code undo.steps}, {@code undo.seed} (of the first sequence) and {@code undo.whole-every}.
 */
class UndoModelTest extends SystemTest {

    private static final int STEPS = Integer.getInteger("undo.steps", 30);
    private static final int STEPS_IN_A_SEQUENCE = Math.min(STEPS, 100);
    private static final long FIRST_SEED = Long.getLong("undo.seed", 1);
    private static final int WHOLE_EVERY = Integer.getInteger("undo.whole-every", 1);

    /** By then even the rarest action has been performed many times. */
    private static final int LONG_RUN = 5_000;

    @Test
    void randomActionsGoBackAndForthThroughTheSameStates() {
        Map<String, Integer> performed = new TreeMap<>();
        List<AssertionError> failures = new ArrayList<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + STEPS / STEPS_IN_A_SEQUENCE; seed++) {
            try {
                new Sequence(seed, WHOLE_EVERY, newDatabase(), rowhouse.sql())
                        .run(STEPS_IN_A_SEQUENCE)
                        .forEach(type -> performed.merge(type, 1, Integer::sum));
            } catch (AssertionError failure) {
                failures.add(failure);
            }
        }

        System.out.println("Performed, undone and redone: " + performed);
        assertThat(failures).map(Throwable::getMessage).isEmpty();
        if (STEPS >= LONG_RUN) {
            assertThat(performed).containsOnlyKeys(MutatingRoutes.actionTypes());
        }
    }

    @Test
    void everyActionTypeHasAMove() {
        assertThat(Sequence.moves(new StructureMoves(new Dice(0), 0, 0), rowhouse.sql()))
                .map(Move::actionType)
                .hasSameElementsAs(MutatingRoutes.actionTypes());
    }
}
