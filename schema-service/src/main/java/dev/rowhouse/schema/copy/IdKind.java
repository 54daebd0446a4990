package dev.rowhouse.schema.copy;

import dev.rowhouse.model.sql.Sql;

/** The sorts of thing that get a new id in a copy. The name is the {@code kind} in {@code catalog.copied_id}. */
public enum IdKind {
    TABLE("catalog.user_table_id_seq"),
    FIELD("catalog.field_id_seq"),
    SELECT_OPTION("catalog.select_option_id"),
    JOIN_TABLE("catalog.join_table_id"),
    CONSTRAINT("catalog.table_constraint_id_seq"),
    VIEW("catalog.view_id_seq"),
    VIEW_PART("catalog.view_part_id_seq");

    private final String sequence;

    IdKind(String sequence) {
        this.sequence = sequence;
    }

    public Sql literal() {
        return Sql.of("'" + name() + "'");
    }

    public Sql nextId() {
        return Sql.of("nextval('" + sequence + "')");
    }
}
