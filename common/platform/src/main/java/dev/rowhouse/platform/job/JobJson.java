package dev.rowhouse.platform.job;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import io.vertx.sqlclient.Row;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A job as its owner sees it. The keys of the report stand beside the others. */
public record JobJson(
        long id,
        String type,
        JobState state,
        int progressPercentage,
        String humanReadableError,
        String errorCode,
        @JsonIgnore @Schema(hidden = true) JsonNode report) {
    static final Sql COLUMNS =
            Sql.of("id, type, state, progress_percentage, human_readable_error, error_code, report::text");

    static JobJson read(Row row) {
        return new JobJson(
                row.getLong(0),
                row.getString(1),
                JobState.named(row.getString(2)).orElseThrow(),
                row.getInteger(3),
                row.getString(4),
                row.getString(5),
                Json.read(row.getString(6), JsonNode.class));
    }

    @JsonAnyGetter
    Map<String, JsonNode> reported() {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        report.forEachEntry(entries::put);
        return entries;
    }
}
