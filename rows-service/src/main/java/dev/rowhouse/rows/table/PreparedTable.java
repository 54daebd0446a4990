package dev.rowhouse.rows.table;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.rows.change.Recording;

/** A model with the pieces of SQL and JSON that every request for it needs, built once. */
record PreparedTable(
        TableModel model, RowShape byId, RowShape byName, Sql rowVersion, Sql recording, Sql recordingWithOld) {
    static PreparedTable of(TableModel model) {
        return new PreparedTable(
                model,
                new RowShape(model.fields(), FieldNaming.BY_ID),
                new RowShape(model.fields(), FieldNaming.BY_NAME),
                RowVersion.sql(model),
                Recording.sql(model.whole(), false),
                Recording.sql(model.whole(), true));
    }
}
