package dev.rowhouse.schema.application;

import dev.rowhouse.schema.table.TableJson;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Application")
public record ApplicationJson(
        long id,
        String name,
        int order,
        String type,
        WorkspaceName workspace,
        Instant createdOn,
        List<TableJson> tables) {
    static final String TYPE = "database";

    public record WorkspaceName(long id, String name) {}
}
