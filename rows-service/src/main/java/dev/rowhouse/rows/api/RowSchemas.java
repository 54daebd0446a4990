package dev.rowhouse.rows.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Replies are written straight from the driver's rows. These describe them in the OpenAPI document. */
public final class RowSchemas {
    private RowSchemas() {}

    @Schema(
            name = "Row",
            description = "Has a key for each field too: field_ID, or its name with user_field_names.",
            additionalProperties = Schema.True.class)
    public record OneRow(long id, String order) {}

    public record RowBatch(List<OneRow> items) {}

    public record RowPage(
            long count,
            @Nullable String next,
            @Nullable String previous,

            @Schema(description = "Only when the request has a cursor.") @Nullable
            String nextCursor,

            List<OneRow> results) {}
}
