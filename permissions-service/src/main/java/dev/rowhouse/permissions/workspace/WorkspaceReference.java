package dev.rowhouse.permissions.workspace;

/** All that undoing the creation or the deletion of a workspace needs. */
record WorkspaceReference(long id) {}
