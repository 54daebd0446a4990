package dev.rowhouse.schema.storage;

import dev.rowhouse.model.sql.Sql;

/** Where the cells are that undoing one edit of a field needs. It exists only if there are any. */
public record SideTable(long conversionId) {
    public Sql name() {
        return Sql.of("data." + bareName());
    }

    public Sql drop() {
        return Sql.of("drop table if exists ?, ?", name(), next());
    }

    /** Filled while the present one is still being read. */
    Sql next() {
        return Sql.of("?_next", name());
    }

    /** Puts the next one in the place of the present one. It has no key, and a purge deletes from it. */
    Sql advance() {
        return Sql.of(
                "drop table if exists ?; alter table ? rename to " + bareName()
                        + "; alter table ? replica identity full; analyze ?",
                name(),
                next(),
                name(),
                name());
    }

    private String bareName() {
        return "lost_cells_" + conversionId;
    }
}
