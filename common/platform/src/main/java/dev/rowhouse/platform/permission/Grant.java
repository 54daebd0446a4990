package dev.rowhouse.platform.permission;

/** An allowed operation. It holds for as long as the workspace's access epoch stays what it is here. */
public record Grant(String decidedBy, long accessEpoch, String workspaceName, Visibility visibility) {}
