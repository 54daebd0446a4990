package dev.rowhouse.schema.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import io.smallrye.mutiny.Uni;
import java.util.function.Function;

/** A kind of job that {@code POST /api/jobs/} can start. An implementation is a {@code @Singleton}. */
public interface RequestableJob {
    /** The job's {@code type} in the API. */
    String name();

    /** Checks the body and the caller's permission, as the job's own route does. */
    Uni<JobJson> request(Caller caller, ObjectNode body);

    /** Reads a key that the body must have. */
    static <T> T required(ObjectNode body, String key, Function<JsonNode, T> reader) {
        try {
            if (!body.hasNonNull(key)) {
                throw new InvalidValueException("required", "This is required.");
            }
            return reader.apply(body.get(key));
        } catch (InvalidValueException problem) {
            throw Problems.at(key, problem);
        }
    }
}
