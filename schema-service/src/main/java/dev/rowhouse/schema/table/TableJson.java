package dev.rowhouse.schema.table;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Table")
public record TableJson(long id, String name, int order, long databaseId) {
    public static TableJson of(UserTable table) {
        return new TableJson(table.id, table.name, table.position, table.applicationId);
    }
}
