package dev.rowhouse.systemtests.jobs;

import static dev.rowhouse.systemtests.client.Json.ids;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.User;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The jobs here are put straight into the table, with a type that no service runs, so that they keep their state. */
class JobRoutesTest extends SystemTest {
    private User ada;
    private Api jobs;
    private long pending;
    private long finished;

    @BeforeEach
    void addJobs() {
        ada = signUp("Ada");
        jobs = ada.api().at("jobs/");
        pending = addJob("pending");
        finished = addJob("finished");
    }

    @Test
    void aJobShowsItsReportBesideItsState() {
        JsonNode job = jobs.get(pending + "/").ok();

        assertThat(job.fieldNames())
                .toIterable()
                .containsExactly(
                        "id", "type", "state", "progress_percentage", "human_readable_error", "error_code", "title");
        assertThat(job.get("state").asText()).isEqualTo("pending");
    }

    @Test
    void jobsAreListedNewestFirstByStateAndId() {
        assertThat(listed(jobs)).containsExactly(finished, pending);
        assertThat(listed(jobs.withQuery("states", "finished,failed"))).containsExactly(finished);
        assertThat(listed(jobs.withQuery("states", "!finished"))).containsExactly(pending);
        assertThat(listed(jobs.withQuery("job_ids", pending + ",999999999"))).containsExactly(pending);
        jobs.withQuery("states", "asleep").get("").fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        jobs.withQuery("job_ids", "first").get("").fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
    }

    @Test
    void onlyItsOwnerSeesAJob() {
        Api bos = signUp("Bo").api().at("jobs/");

        assertThat(listed(bos)).isEmpty();
        bos.get(pending + "/").fails(404, "ERROR_JOB_DOES_NOT_EXIST");
        anonymous.get("jobs/").hasStatus(401);
    }

    private static List<Long> listed(Api request) {
        return ids(request.get("").ok().required("jobs"));
    }

    private long addJob(String state) {
        return Long.parseLong(rowhouse.sql()
                .column("""
                insert into platform.job (type, user_id, caller, params, report, state, ended_on)
                select 'idle', id, '{}', '{}', '{"title": "A job"}', ?, case when ? then now() end
                from permissions.account where email = ? returning id""", state, state.equals("finished"), ada.email())
                .get(0));
    }
}
