package dev.rowhouse.rows.table;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import org.jspecify.annotations.Nullable;

/** A model with the pieces of SQL and JSON that every request for it needs, built once. */
final class PreparedTable {
    private final TableModel model;
    private final RowShape byId;
    private final RowShape byName;
    private final Sql rowVersion;
    private final Sql recording;
    private final Sql recordingWithOld;
    private volatile @Nullable PreparedTable recorded;

    PreparedTable(TableModel model) {
        this.model = model;
        this.byId = new RowShape(model.fields(), FieldNaming.BY_ID);
        this.byName = new RowShape(model.fields(), FieldNaming.BY_NAME);
        this.rowVersion = RowVersion.sql(model);
        this.recording = Recording.sql(model.whole(), false);
        this.recordingWithOld = Recording.sql(model.whole(), true);
    }

    TableModel model() {
        return model;
    }

    RowShape shape(FieldNaming naming) {
        return naming == FieldNaming.BY_NAME ? byName : byId;
    }

    Sql rowVersion() {
        return rowVersion;
    }

    Sql recording(boolean hasOld) {
        return hasOld ? recordingWithOld : recording;
    }

    /** Built when a row is first added. Without links there is no difference. */
    PreparedTable asRecorded() {
        PreparedTable known = recorded;
        if (known == null) {
            boolean hasLinks = model.whole().fields().stream()
                    .anyMatch(field -> field.link().isPresent());
            known = hasLinks ? new PreparedTable(model.asRecorded()) : this;
            recorded = known;
        }
        return known;
    }
}
