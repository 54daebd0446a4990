package dev.rowhouse.schema.sync;

import dev.rowhouse.model.id.FieldId;
import java.util.List;

/** The ids of the fields, by what a sync did to them. */
public record SyncReport(List<FieldId> created, List<FieldId> updated, List<FieldId> trashed, List<FieldId> unchanged) {
    SyncReport withCreated(List<FieldId> ids) {
        return new SyncReport(ids, updated, trashed, unchanged);
    }
}
