package dev.rowhouse.rows.importing;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.write.RowEdit;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What undoing one import needs, kept in Postgres a batch at a time: the ids of the rows that it added, and its edits. */
record ImportParts(Database database, UUID importId) {
    /** It has either rows or an edit. */
    record Part(long id, List<Long> rowIds, @Nullable RowEdit edit) {}

    Uni<Void> addRows(List<Long> ids) {
        return run(Sql.of("insert into rows.import_part (import_id, row_ids) values (?, ?)", importId, Sql.ids(ids)));
    }

    /** The edit is the details of the event that this connection has just appended. */
    Uni<Void> addEdit() {
        return run(Sql.of("""
                insert into rows.import_part (import_id, edit)
                select ?, details from platform.event where id = (select currval(pg_get_serial_sequence('platform.event', 'id')))""", importId));
    }

    /** Takes the step for one part after another. */
    Uni<Void> each(boolean backwards, Function<Part, Uni<?>> step) {
        Sql ids = Sql.of(
                "select id from rows.import_part where import_id = ? order by id ?",
                importId,
                Sql.of(backwards ? "desc" : "asc"));
        return database.list(ids, row -> row.getLong(0)).chain(all -> Async.forEach(all, id -> load(id).call(step)));
    }

    /** Leaves out of the part the rows that are no longer there for the caller, and gives the rest. */
    Uni<List<Long>> keepLive(Part part, OpenTable table) {
        Sql update = Sql.of(
                "update rows.import_part set row_ids = array(select id from ? r where id = any(?) and ?) where import_id = ? and id = ? returning row_ids",
                table.name(),
                Sql.ids(part.rowIds()),
                table.model().has("r"),
                importId,
                part.id());
        return database.one(update, row -> List.of(row.getArrayOfLongs(0)));
    }

    Uni<Void> delete() {
        return run(Sql.of("delete from rows.import_part where import_id = ?", importId));
    }

    private Uni<Part> load(long id) {
        return database.one(
                Sql.of("select row_ids, edit::text from rows.import_part where import_id = ? and id = ?", importId, id),
                row -> new Part(
                        id,
                        List.of(row.getArrayOfLongs(0)),
                        row.getString(1) == null ? null : Json.read(row.getString(1), RowEdit.class)));
    }

    private Uni<Void> run(Sql statement) {
        return database.execute(statement).replaceWithVoid();
    }
}
