package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.description.AdmittedTable;
import java.util.List;

/**
 * For whom a payload is written.
 *
 * @param watchedFieldIds if there are any, only edits of these fields are of interest
 */
record Audience(Caller reader, AdmittedTable table, boolean byName, List<Long> watchedFieldIds) {
    /** Those of the watched fields that exist for the reader. */
    List<Long> visibleWatchedFieldIds() {
        return watchedFieldIds.stream().filter(table.fieldIds()::contains).toList();
    }

    boolean caresAbout(List<FieldId> written) {
        return watchedFieldIds.isEmpty() || written.stream().anyMatch(field -> watchedFieldIds.contains(field.value()));
    }
}
