package dev.rowhouse.schema.sync;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/**
 * An outside system's list of fields.
 *
 * @param fields each as the field routes take it, with an {@code external_key}
 * @param trashMissing whether fields whose keys are not listed go to the trash
 */
public record SyncRequest(
        @NotNull @Size(max = Limits.FIELDS_PER_TABLE) List<JsonNode> fields, boolean trashMissing, boolean dryRun) {}
