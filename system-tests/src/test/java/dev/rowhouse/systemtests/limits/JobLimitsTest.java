package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.copies.Stall;
import dev.rowhouse.systemtests.roles.Access;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobLimitsTest extends LimitTest {
    @Test
    void snapshots() {
        IntStream.range(0, 50).forEach(number -> Copies.snapshot(table.database(), "S" + number));

        api.post(Copies.snapshotsPath(table.database()), object("name", "More"))
                .fails(400, "ERROR_MAXIMUM_SNAPSHOTS_REACHED");
    }

    @Test
    void unfinishedJobs() throws SQLException {
        List<Copies.Job> jobs;
        try (Stall stall = new Stall(rowhouse, table.sqlName())) {
            jobs = numbered(20, number -> Copies.startDuplicate(table));
            stall.awaitReached();

            api.post(table.path() + "duplicate/async/", null).fails(400, "ERROR_MAX_JOB_COUNT_EXCEEDED");
        }
        jobs.forEach(Copies.Job::finished);
    }

    @Test
    void jobsInAListing() {
        List<String> added = rowhouse.sql().column("""
                insert into platform.job (type, user_id, caller, params, report, state, ended_on)
                select 'idle', ?, '{}', '{}', '{}', 'finished', now() from generate_series(1, 201) returning id""", Access.idOf(table.user()));

        assertThat(texts(api.get("jobs/").ok().required("jobs"), "id"))
                .containsExactlyInAnyOrderElementsOf(added.subList(1, 201));
    }
}
