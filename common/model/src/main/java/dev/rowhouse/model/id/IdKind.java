package dev.rowhouse.model.id;

import dev.rowhouse.model.sql.Sql;

/**
 * A sort of id that differs between an original and its copy or import. Those that options can hold are listed here.
 *
 * @param name the {@code kind} in {@code catalog.copied_id}
 */
public record IdKind(String name, String sequence) {
    public static final IdKind TABLE = new IdKind("TABLE", "catalog.user_table_id_seq");
    public static final IdKind FIELD = new IdKind("FIELD", "catalog.field_id_seq");
    public static final IdKind SELECT_OPTION = new IdKind("SELECT_OPTION", "catalog.select_option_id");
    public static final IdKind JOIN_TABLE = new IdKind("JOIN_TABLE", "catalog.join_table_id");
    public static final IdKind VIEW = new IdKind("VIEW", "catalog.view_id_seq");
    public static final IdKind VIEW_PART = new IdKind("VIEW_PART", "catalog.view_part_id_seq");

    /** The same in a copy, and an email address in an export. It has no sequence, since nobody is copied. */
    public static final IdKind USER = new IdKind("USER", "");

    public Sql nextId() {
        return Sql.of("nextval(?)", Sql.literal(sequence));
    }
}
