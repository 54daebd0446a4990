package dev.rowhouse.systemtests.undo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.harness.Installation;

/** Emptying the trash, and waiting for what purges and sweeps do in the background. */
final class Trash {

    private Trash() {}

    static void empty(Database database) {
        database.user()
                .api()
                .withQuery("application_id", database.id())
                .delete(database.workspace().trashPath())
                .noContent();
    }

    /** @param rows a table, and a condition on it */
    static void awaitNone(Installation rowhouse, String rows) {
        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(rowhouse.sql().column("select 1 from " + rows))
                        .as(rows)
                        .isEmpty());
    }
}
