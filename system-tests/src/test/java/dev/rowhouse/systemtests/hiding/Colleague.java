package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.object;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.List;
import java.util.Map;

/** A member of a workspace, whose access its admin sets. */
record Colleague(Workspace workspace, User user) {
    /** A null field removes the rule. */
    static void setRowRule(Table table, Field field) {
        new Access(table.workspace()).rowRule(table, field).ok();
    }

    Table sees(Table table) {
        return table.as(user);
    }

    /** A collaborators cell that names them. */
    List<Map<String, Object>> named() {
        return List.of(object("id", Access.idOf(user)));
    }

    void setRole(Field field, String role) {
        new Access(workspace).assign(user, Access.at(field), role);
    }

    void setRole(Table table, String role) {
        new Access(workspace).assign(user, Access.at(table), role);
    }

    /** The routes of a table's rows, with a new API token of theirs. */
    Api rowsWithToken(Table table) {
        return TestToken.create(new Workspace(user, workspace.id())).at(table.rowsApi());
    }
}
