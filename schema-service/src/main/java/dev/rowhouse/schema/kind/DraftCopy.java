package dev.rowhouse.schema.kind;

import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;

/** A copy that nobody can see yet: a hidden database with this id. */
public record DraftCopy(long id, CopySource source, Caller caller) {
    public Scope scope() {
        return Scope.database(source.scope().workspaceId(), id);
    }

    /** The {@code from} item for the draft's ids of one kind, with the columns original, copy and table_id. */
    public Sql ids(IdKind kind) {
        return Sql.of(
                "(select original, copy, table_id from catalog.copied_id where application_id = ? and kind = ?)",
                id,
                Sql.literal(kind.name()));
    }

    /** SQL for the id that something has in the draft, or null. */
    public Sql copyOf(IdKind kind, String original) {
        return Sql.of("(select copy from ? known where known.original = ?)", ids(kind), Sql.of(original));
    }

    /** Gives new ids to what the query finds, in the order of the old, because ids settle ties wherever things are listed. */
    public Sql allocate(IdKind kind, Sql idsAndTables) {
        return Sql.of("""
                insert into catalog.copied_id (application_id, kind, original, copy, table_id)
                select ?, ?, id, ?, table_id from (select * from (?) item (id, table_id) order by id) sorted""", id, Sql.literal(kind.name()), kind.nextId(), idsAndTables);
    }

    /**
     * Copies every column, so that one which is added to the catalog later cannot be forgotten.
     *
     * @param changedColumns pairs of a name and a value, which may read the original row {@code o}
     */
    public Sql copyRows(IdKind kind, String catalogTable, Sql changedColumns) {
        Sql table = Sql.of("catalog." + catalogTable);
        return Sql.of("""
                insert into ? overriding system value
                select changed.* from ? m join ? o on o.id = m.original,
                    jsonb_populate_record(o, jsonb_build_object('id', m.copy, ?)) changed""", table, ids(kind), table, changedColumns);
    }

    /** For rows with a {@code table_id}. */
    public Sql copyRowsOfTables(IdKind kind, String catalogTable, Sql changedColumns) {
        return copyRows(
                kind, catalogTable, Sql.of("'table_id', ?, ?", copyOf(IdKind.TABLE, "o.table_id"), changedColumns));
    }
}
