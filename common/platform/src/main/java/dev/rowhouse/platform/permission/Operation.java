package dev.rowhouse.platform.permission;

import com.fasterxml.jackson.annotation.JsonValue;

/** Something that an actor may or may not do. The names are Baserow's. */
public enum Operation {
    CREATE_WORKSPACE("create_workspace"),
    LIST_WORKSPACES("list_workspaces"),
    MANAGE_OWN_ACCOUNT("account.update"),
    READ_OWN_JOBS("account.read_jobs"),
    ANSWER_OWN_INVITATIONS("account.answer_invitations"),
    READ_WORKSPACE("workspace.read"),
    UPDATE_WORKSPACE("workspace.update"),
    DELETE_WORKSPACE("workspace.delete"),
    RESTORE_WORKSPACE("workspace.restore"),
    READ_TRASH("workspace.read_trash"),
    LIST_MEMBERS("workspace.list_workspace_users"),
    LIST_INVITATIONS("workspace.list_invitations"),
    CREATE_INVITATION("workspace.create_invitation"),
    READ_INVITATION("invitation.read"),
    UPDATE_INVITATION("invitation.update"),
    DELETE_INVITATION("invitation.delete"),

    LIST_DATABASES("workspace.list_applications"),
    CREATE_DATABASE("workspace.create_application"),
    ORDER_DATABASES("workspace.order_applications"),
    READ_DATABASE("application.read"),
    UPDATE_DATABASE("application.update"),
    DELETE_DATABASE("application.delete"),
    RESTORE_DATABASE("application.restore"),

    LIST_TABLES("database.list_tables"),
    CREATE_TABLE("database.create_table"),
    ORDER_TABLES("database.order_tables"),
    READ_TABLE("database.table.read"),
    UPDATE_TABLE("database.table.update"),
    DELETE_TABLE("database.table.delete"),
    RESTORE_TABLE("database.table.restore"),

    LIST_FIELDS("database.table.list_fields"),
    CREATE_FIELD("database.table.create_field"),
    READ_FIELD("database.table.field.read"),
    UPDATE_FIELD("database.table.field.update"),
    DELETE_FIELD("database.table.field.delete"),
    RESTORE_FIELD("database.table.field.restore"),

    LIST_VIEWS("database.table.list_views"),
    CREATE_VIEW("database.table.create_view"),
    ORDER_VIEWS("database.table.order_views"),
    READ_VIEW("database.table.view.read"),
    UPDATE_VIEW("database.table.view.update"),
    DUPLICATE_VIEW("database.table.view.duplicate"),
    DELETE_VIEW("database.table.view.delete"),
    RESTORE_VIEW("database.table.view.restore"),
    READ_SHARED_VIEW("database.table.view.read_shared"),
    /** Reading the primary values of a table that a shared view links to. */
    LOOK_UP_LINKED_ROWS("database.table.view.look_up_linked_rows"),

    LIST_ROWS("database.table.list_rows"),
    READ_ROW("database.table.read_row"),
    CREATE_ROW("database.table.create_row"),
    UPDATE_ROW("database.table.update_row"),
    MOVE_ROW("database.table.move_row"),
    DELETE_ROW("database.table.delete_row"),
    RESTORE_ROW("database.table.restore_row");

    private final String apiName;

    Operation(String apiName) {
        this.apiName = apiName;
    }

    @JsonValue
    public String apiName() {
        return apiName;
    }
}
