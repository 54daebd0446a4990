package dev.rowhouse.schema.kind;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.copy.IdKind;

/** A copy that nobody can see yet: a hidden database with this id. */
public record DraftCopy(long id, CopySource source) {
    public Scope scope() {
        return Scope.database(source.scope().workspaceId(), id);
    }

    /** The {@code from} item for the draft's ids of one kind, with the columns original, copy and table_id. */
    public Sql ids(IdKind kind) {
        return Sql.of(
                "(select original, copy, table_id from catalog.copied_id where application_id = ? and kind = ?)",
                id,
                kind.literal());
    }

    /** SQL for the id that something has in the draft, or null. */
    public Sql copyOf(IdKind kind, String original) {
        return Sql.of("(select copy from ? known where known.original = ?)", ids(kind), Sql.of(original));
    }
}
