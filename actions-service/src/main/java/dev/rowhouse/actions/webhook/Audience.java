package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.outbound.AdmittedTable;
import java.util.List;

/**
 * For whom a payload is written.
 *
 * @param watchedFieldIds if there are any, only edits of these fields are of interest
 */
record Audience(Caller reader, AdmittedTable table, boolean byName, List<Long> watchedFieldIds) {
    boolean caresAbout(List<FieldId> written) {
        return watchedFieldIds.isEmpty() || written.stream().anyMatch(field -> watchedFieldIds.contains(field.value()));
    }
}
