package dev.rowhouse.platform.permission;

import dev.rowhouse.model.sql.Sql;

/** Where a query has the ids of its items and of what is above them. A level that does not apply is 0 or null. */
public record ScopeColumns(String databaseId, String tableId, String fieldId) {
    public static ScopeColumns ofDatabases(String id) {
        return new ScopeColumns(id, "0", "0");
    }

    public static ScopeColumns ofTables(String databaseId, String id) {
        return new ScopeColumns(databaseId, id, "0");
    }

    Sql at(ObjectScope level) {
        return Sql.of(
                switch (level) {
                    case APPLICATION -> databaseId;
                    case TABLE -> tableId;
                    case FIELD -> fieldId;
                    default -> throw new IllegalArgumentException("Nothing is selected by " + level + ".");
                });
    }
}
