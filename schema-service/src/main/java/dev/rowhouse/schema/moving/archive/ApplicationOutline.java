package dev.rowhouse.schema.moving.archive;

import java.util.List;

/** One application of an export. Only a database has tables. */
public record ApplicationOutline(String type, String name, List<TableOutline> tables) {
    public boolean isDatabase() {
        return type.equals(Format.DATABASE);
    }
}
