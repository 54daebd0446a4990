package dev.rowhouse.platform.permission;

import static dev.rowhouse.platform.permission.Need.ACCOUNT;
import static dev.rowhouse.platform.permission.Need.ADMINISTERING;
import static dev.rowhouse.platform.permission.Need.BUILDING;
import static dev.rowhouse.platform.permission.Need.EDITING;
import static dev.rowhouse.platform.permission.Need.MEMBERSHIP;
import static dev.rowhouse.platform.permission.Need.READING;
import static dev.rowhouse.platform.permission.Need.STAFF;
import static dev.rowhouse.platform.permission.ObjectScope.APPLICATION;
import static dev.rowhouse.platform.permission.ObjectScope.FIELD;
import static dev.rowhouse.platform.permission.ObjectScope.INVITATION;
import static dev.rowhouse.platform.permission.ObjectScope.MEMBER;
import static dev.rowhouse.platform.permission.ObjectScope.ROOT;
import static dev.rowhouse.platform.permission.ObjectScope.ROW;
import static dev.rowhouse.platform.permission.ObjectScope.TABLE;
import static dev.rowhouse.platform.permission.ObjectScope.TEAM;
import static dev.rowhouse.platform.permission.ObjectScope.VIEW;
import static dev.rowhouse.platform.permission.ObjectScope.WORKSPACE;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The registry of what an actor may or may not do. Where Baserow has the operation, the name is Baserow's. */
public enum Operation {
    CREATE_WORKSPACE("create_workspace", ACCOUNT, ROOT),
    LIST_WORKSPACES("list_workspaces", ACCOUNT, ROOT, WORKSPACE),
    MANAGE_OWN_ACCOUNT("account.update", ACCOUNT, ROOT),
    READ_OWN_JOBS("account.read_jobs", ACCOUNT, ROOT),
    CANCEL_OWN_JOBS("account.cancel_jobs", ACCOUNT, ROOT),
    ANSWER_OWN_INVITATIONS("account.answer_invitations", ACCOUNT, ROOT),
    MANAGE_OWN_TOKENS("account.manage_tokens", ACCOUNT, ROOT),

    UPLOAD_FILE("account.upload_file", ACCOUNT, ROOT),
    UPDATE_SETTINGS("settings.update", STAFF, ROOT),
    LIST_ACCOUNTS("admin.list_users", STAFF, ROOT),
    UPDATE_ACCOUNT("admin.update_user", STAFF, ROOT),

    READ_WORKSPACE("workspace.read", MEMBERSHIP, WORKSPACE),
    LEAVE_WORKSPACE("workspace.leave", MEMBERSHIP, WORKSPACE),
    UPDATE_WORKSPACE("workspace.update", ADMINISTERING, WORKSPACE),
    DELETE_WORKSPACE("workspace.delete", ADMINISTERING, WORKSPACE),
    RESTORE_WORKSPACE("workspace.restore", ADMINISTERING, WORKSPACE),
    /** Opens the trash. What is listed in it is for {@link Visibility} to say. */
    READ_TRASH("workspace.read_trash", MEMBERSHIP, WORKSPACE),
    /** While the workspace itself is in the trash, this is asked as {@link #DELETE_WORKSPACE}. */
    EMPTY_TRASH("workspace.empty_trash", BUILDING, WORKSPACE),
    READ_AUDIT_LOG("workspace.list_audit_log_entries", ADMINISTERING, WORKSPACE),
    CREATE_TOKEN("workspace.create_token", MEMBERSHIP, WORKSPACE),
    /** Asking what another user may do. */
    CHECK_OTHERS("workspace.check_permissions", ADMINISTERING, WORKSPACE),

    LIST_MEMBERS("workspace.list_workspace_users", ADMINISTERING, WORKSPACE, MEMBER),
    UPDATE_MEMBER("workspace_user.update", ADMINISTERING, MEMBER),
    REMOVE_MEMBER("workspace_user.delete", ADMINISTERING, MEMBER),

    LIST_INVITATIONS("workspace.list_invitations", ADMINISTERING, WORKSPACE, INVITATION),
    CREATE_INVITATION("workspace.create_invitation", ADMINISTERING, WORKSPACE),
    READ_INVITATION("invitation.read", ADMINISTERING, INVITATION),
    UPDATE_INVITATION("invitation.update", ADMINISTERING, INVITATION),
    DELETE_INVITATION("invitation.delete", ADMINISTERING, INVITATION),

    LIST_TEAMS("workspace.list_teams", ADMINISTERING, WORKSPACE, TEAM),
    CREATE_TEAM("workspace.create_team", ADMINISTERING, WORKSPACE),
    UPDATE_TEAM("team.update", ADMINISTERING, TEAM),
    DELETE_TEAM("team.delete", ADMINISTERING, TEAM),

    LIST_ROLES("workspace.read_role", ADMINISTERING, WORKSPACE),
    ASSIGN_WORKSPACE_ROLE("workspace.assign_role", ADMINISTERING, WORKSPACE),
    ASSIGN_DATABASE_ROLE("application.update_role", ADMINISTERING, APPLICATION),
    ASSIGN_TABLE_ROLE("database.table.update_role", ADMINISTERING, TABLE),
    ASSIGN_FIELD_ROLE("database.table.field.update_role", ADMINISTERING, FIELD),
    UPDATE_ROW_RULE("database.table.update_row_rule", ADMINISTERING, TABLE),

    LIST_DATABASES("workspace.list_applications", MEMBERSHIP, WORKSPACE, APPLICATION),
    CREATE_DATABASE("workspace.create_application", BUILDING, WORKSPACE),
    ORDER_DATABASES("workspace.order_applications", BUILDING, WORKSPACE, APPLICATION),
    EXPORT_WORKSPACE("workspace.export", MEMBERSHIP, WORKSPACE),
    READ_DATABASE("application.read", READING, APPLICATION),
    UPDATE_DATABASE("application.update", BUILDING, APPLICATION),
    DUPLICATE_DATABASE("application.duplicate", BUILDING, APPLICATION),
    DELETE_DATABASE("application.delete", BUILDING, APPLICATION),
    RESTORE_DATABASE("application.restore", BUILDING, APPLICATION),
    EMPTY_DATABASE_TRASH("application.empty_trash", BUILDING, APPLICATION),

    /** A snapshot's context is the database that it was taken of. */
    LIST_SNAPSHOTS("application.list_snapshots", BUILDING, APPLICATION),
    CREATE_SNAPSHOT("application.create_snapshot", BUILDING, APPLICATION),
    RESTORE_SNAPSHOT("application.snapshot.restore", BUILDING, APPLICATION),
    DELETE_SNAPSHOT("application.snapshot.delete", BUILDING, APPLICATION),

    LIST_TABLES("database.list_tables", READING, APPLICATION, TABLE),
    CREATE_TABLE("database.create_table", BUILDING, APPLICATION),
    ORDER_TABLES("database.order_tables", BUILDING, APPLICATION, TABLE),
    READ_TABLE("database.table.read", READING, TABLE),
    UPDATE_TABLE("database.table.update", BUILDING, TABLE),
    DUPLICATE_TABLE("database.table.duplicate", BUILDING, TABLE),
    DELETE_TABLE("database.table.delete", BUILDING, TABLE),
    RESTORE_TABLE("database.table.restore", BUILDING, TABLE),
    /** Following a table's changes as they happen. */
    LISTEN_TO_TABLE("database.table.listen_to_all", READING, TABLE),

    LIST_FIELDS("database.table.list_fields", READING, TABLE, FIELD),
    CREATE_FIELD("database.table.create_field", BUILDING, TABLE),
    SYNC_FIELDS("database.table.sync_fields", BUILDING, TABLE, FIELD),
    READ_DRIFT("database.table.read_drift", BUILDING, TABLE),
    ADOPT_COLUMNS("database.table.adopt_columns", BUILDING, TABLE),
    READ_FIELD("database.table.field.read", READING, FIELD),
    WRITE_FIELD_VALUES("database.table.field.write_values", EDITING, FIELD),
    UPDATE_FIELD("database.table.field.update", BUILDING, FIELD),
    DUPLICATE_FIELD("database.table.field.duplicate", BUILDING, FIELD),
    DELETE_FIELD("database.table.field.delete", BUILDING, FIELD),
    RESTORE_FIELD("database.table.field.restore", BUILDING, FIELD),

    LIST_VIEWS("database.table.list_views", READING, TABLE, VIEW),
    CREATE_VIEW("database.table.create_view", BUILDING, TABLE),
    ORDER_VIEWS("database.table.order_views", BUILDING, TABLE, VIEW),
    READ_VIEW("database.table.view.read", READING, VIEW),
    UPDATE_VIEW("database.table.view.update", BUILDING, VIEW),
    DUPLICATE_VIEW("database.table.view.duplicate", BUILDING, VIEW),
    DELETE_VIEW("database.table.view.delete", BUILDING, VIEW),
    RESTORE_VIEW("database.table.view.restore", BUILDING, VIEW),
    READ_SHARED_VIEW("database.table.view.read_shared", READING, VIEW),
    /** Reading the primary values of a table that a shared view links to. */
    LOOK_UP_LINKED_ROWS("database.table.view.look_up_linked_rows", READING, TABLE, ROW),

    /** A webhook's context is its table. */
    LIST_WEBHOOKS("database.table.list_webhooks", BUILDING, TABLE),
    CREATE_WEBHOOK("database.table.create_webhook", BUILDING, TABLE),
    READ_WEBHOOK("database.table.webhook.read", BUILDING, TABLE),
    UPDATE_WEBHOOK("database.table.webhook.update", BUILDING, TABLE),
    DELETE_WEBHOOK("database.table.webhook.delete", BUILDING, TABLE),
    TEST_WEBHOOK("database.table.webhook.test_trigger", BUILDING, TABLE),

    LIST_ROWS("database.table.list_rows", READING, TABLE, ROW),
    /** Whoever may not do this is bound by the table's row rule. */
    READ_ALL_ROWS("database.table.read_all_rows", BUILDING, TABLE, ROW),
    READ_ROW("database.table.read_row", READING, TABLE, ROW),
    READ_ROW_HISTORY("database.table.read_row_history", READING, TABLE, ROW),
    CREATE_ROW("database.table.create_row", EDITING, TABLE, ROW),
    UPDATE_ROW("database.table.update_row", EDITING, TABLE, ROW),
    IMPORT_ROWS("database.table.import_rows", EDITING, TABLE, ROW),
    EXPORT_ROWS("database.table.run_export", READING, TABLE, ROW),
    MOVE_ROW("database.table.move_row", EDITING, TABLE, ROW),
    DELETE_ROW("database.table.delete_row", EDITING, TABLE, ROW),
    RESTORE_ROW("database.table.restore_row", EDITING, TABLE, ROW);

    private final String apiName;
    private final Need need;
    private final ObjectScope context;
    private final ObjectScope object;

    Operation(String apiName, Need need, ObjectScope context) {
        this(apiName, need, context, context);
    }

    Operation(String apiName, Need need, ObjectScope context, ObjectScope object) {
        this.apiName = apiName;
        this.need = need;
        this.context = context;
        this.object = object;
    }

    /** The API names of the operations that pass the test. */
    public static List<String> names(Predicate<Operation> test) {
        return Stream.of(values()).filter(test).map(Operation::apiName).toList();
    }

    @JsonValue
    public String apiName() {
        return apiName;
    }

    public Need need() {
        return need;
    }

    /** The kind of thing that a check of this operation names. */
    public ObjectScope context() {
        return context;
    }

    /** The kind of thing that it lists or changes: the context, or something in it. */
    public ObjectScope object() {
        return object;
    }
}
