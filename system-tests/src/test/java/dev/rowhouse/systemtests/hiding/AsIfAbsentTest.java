package dev.rowhouse.systemtests.hiding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Reply;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever an editor asks, tables with hidden fields and rows answer just as tables that lack them. */
class AsIfAbsentTest extends HidingTest {
    private static final int ROUNDS = Integer.getInteger("rowhouse.hiding.rounds", 3);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void hiddenIsAsGoodAsDeleted(long seed) {
        World hidden = new World(bo, seed).hidden();
        World deleted = new World(bo, seed).deleted();
        RandomRequests inHidden = new RandomRequests(hidden, seed);
        RandomRequests inDeleted = new RandomRequests(deleted, seed);

        for (int round = 0; round < ROUNDS; round++) {
            List<Reply> actual = inHidden.round();
            List<Reply> expected = inDeleted.round();

            for (int i = 0; i < actual.size(); i++) {
                assertThat(actual.get(i).status()).as("%s", actual.get(i)).isLessThan(500);
                assertThat(hidden.comparable(actual.get(i)))
                        .as("Round %d: %s", round, actual.get(i))
                        .isEqualTo(deleted.comparable(expected.get(i)));
            }
            assertThat(actual).filteredOn(reply -> reply.status() == 200).hasSizeGreaterThan(actual.size() / 3);
        }
    }
}
