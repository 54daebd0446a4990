package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** The outcome of an undo or a redo. */
public record Step(String result, List<String> actionTypes, JsonNode body) {

    static Step of(Reply reply) {
        JsonNode body = reply.ok();
        return new Step(body.required("result_code").asText(), texts(body.required("actions"), "action_type"), body);
    }

    /** Asserts that exactly these actions were undone or redone. */
    public void did(String... expectedTypes) {
        assertThat(result).as("%s", body).isEqualTo("SUCCESS");
        assertThat(actionTypes).containsExactly(expectedTypes);
    }

    /** Asserts that the step was passed over, with a reason. */
    public void wasSkipped() {
        assertThat(result).as("%s", body).isEqualTo("SKIPPED_DUE_TO_ERROR");
        assertThat(body.path("detail").asText("")).as("%s", body).isNotBlank();
    }

    public void hadNothingToDo() {
        assertThat(result).as("%s", body).isEqualTo("NOTHING_TO_DO");
    }
}
