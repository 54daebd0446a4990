package dev.rowhouse.platform.permission;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.TableModel;

/** What an operation is done to, with everything above it. A level that does not apply is 0. */
public record Scope(long workspaceId, long databaseId, long tableId, long fieldId) {
    /** Outside every workspace. No path can name this id. */
    public static final Scope ROOT = new Scope(-1, 0, 0, 0);

    public static Scope workspace(long id) {
        return new Scope(id, 0, 0, 0);
    }

    public static Scope database(long workspaceId, long id) {
        return new Scope(workspaceId, id, 0, 0);
    }

    public static Scope of(TableModel table) {
        return new Scope(table.workspaceId(), table.databaseId(), table.id().value(), 0);
    }

    /** A table in the same database. */
    public Scope ofTable(TableId table) {
        return new Scope(workspaceId, databaseId, table.value(), 0);
    }

    /** A field of this scope's table. */
    public Scope ofField(FieldId field) {
        return new Scope(workspaceId, databaseId, tableId, field.value());
    }

    /** The innermost level that this names. */
    public ObjectScope level() {
        if (fieldId != 0) {
            return ObjectScope.FIELD;
        }
        if (tableId != 0) {
            return ObjectScope.TABLE;
        }
        if (databaseId != 0) {
            return ObjectScope.APPLICATION;
        }
        return equals(ROOT) ? ObjectScope.ROOT : ObjectScope.WORKSPACE;
    }

    public long idAt(ObjectScope level) {
        return switch (level) {
            case WORKSPACE -> workspaceId;
            case APPLICATION -> databaseId;
            case TABLE -> tableId;
            case FIELD -> fieldId;
            default -> 0;
        };
    }

    public TableId table() {
        return new TableId(tableId);
    }

    /** The 404 for the thing itself, also when it is something above it that is gone. */
    public RowhouseException missing() {
        if (fieldId != 0) {
            return new FieldId(fieldId).missing();
        }
        if (tableId != 0) {
            return table().missing();
        }
        return databaseId != 0
                ? missingDatabase(databaseId)
                : ErrorCode.ERROR_GROUP_DOES_NOT_EXIST.because(
                        "Workspace " + workspaceId + " does not exist, or is in the trash.");
    }

    public static RowhouseException missingDatabase(long id) {
        return ErrorCode.ERROR_APPLICATION_DOES_NOT_EXIST.because(
                "Database " + id + " does not exist, or is in the trash.");
    }
}
