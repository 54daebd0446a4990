package dev.rowhouse.model.change;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.id.FieldId;
import java.util.List;

/**
 * What a {@link LoggedRows} means to some readers who all see the same. Rows are in the API's shape. One that an edit
 * brings into their sight is created, and one that it takes out is deleted.
 *
 * @param readers their places in the request's list
 * @param before the updated rows as they were, in the same order; empty at the other end of a link
 * @param updatedFieldIds the fields written, as far as the readers see them
 */
public record RowStates(
        List<Integer> readers,
        List<JsonNode> created,
        List<JsonNode> before,
        List<JsonNode> updated,
        List<JsonNode> deleted,
        List<FieldId> updatedFieldIds) {}
