package dev.rowhouse.systemtests.undo;

import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;

/** A new member of a workspace, whose roles its admin sets. */
record Teammate(Workspace workspace, User user, long id) {

    static Teammate join(Workspace workspace) {
        User user = Invitation.newMember(workspace, "Bo");
        return new Teammate(workspace, user, Access.idOf(user));
    }

    /** In another tab of the admin's, so that it stays out of their undo history. */
    Teammate withRole(String role, String scopeType, long scopeId) {
        new Access(workspace).as(workspace.user().inNewTab()).assign(user, new Access.Place(scopeType, scopeId), role);
        return this;
    }
}
