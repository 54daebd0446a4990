package dev.rowhouse.actions.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.description.AdmittedTable;
import java.util.List;

/**
 * The user with whose rights a payload is written, and what the webhook asks for.
 *
 * @param watchedFieldIds if there are any, only edits of these fields are of interest
 */
record WebhookReader(Caller caller, AdmittedTable table, boolean byName, List<Long> watchedFieldIds) {
    /** Those of the watched fields that exist for the reader. */
    List<Long> visibleWatchedFieldIds() {
        return watchedFieldIds.stream().filter(table.fieldIds()::contains).toList();
    }

    boolean caresAbout(JsonNode writtenFieldIds) {
        return watchedFieldIds.isEmpty()
                || writtenFieldIds.valueStream().map(JsonNode::asLong).anyMatch(watchedFieldIds::contains);
    }
}
