package dev.rowhouse.systemtests.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.copies.Copies;
import java.util.Map;

/** A field of a {@link Table}. */
public record Field(User user, long id) {

    public String path() {
        return "database/fields/" + id + "/";
    }

    /** Its column in Postgres, and its key in a row when names are not asked for. */
    public String column() {
        return "field_" + id;
    }

    public void delete() {
        user.api().delete(path()).ok();
    }

    public JsonNode definition() {
        return user.api().get(path()).ok();
    }

    /** The change is keys and values in turn. Returns the new definition. */
    public JsonNode change(Object... change) {
        return request(Json.object(change)).ok();
    }

    public Reply request(Map<String, Object> change) {
        return user.api().patch(path(), change);
    }

    public JsonNode dryRun(Map<String, Object> change) {
        return user.api().withQuery("dry_run", true).patch(path(), change).ok();
    }

    /** Copies it with its cells, and waits for the job. */
    public void duplicate() {
        Reply started = user.api().post(path() + "duplicate/async/", Json.object("duplicate_data", true));
        Copies.Job.of(user, started.hasStatus(202)).finished();
    }
}
