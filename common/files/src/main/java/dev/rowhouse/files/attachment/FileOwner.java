package dev.rowhouse.files.attachment;

import org.jspecify.annotations.Nullable;

/** Whose {@link StorageQuota}s a file counts against. */
public record FileOwner(
        @Nullable Long workspaceId,
        @Nullable Long uploaderId,
        @Nullable Long formId) {
    public static FileOwner workspace(long id) {
        return new FileOwner(id, null, null);
    }

    /** Until the file is put to use in a workspace. */
    public static FileOwner uploader(long userId) {
        return new FileOwner(null, userId, null);
    }

    public static FileOwner form(long workspaceId, long viewId) {
        return new FileOwner(workspaceId, null, viewId);
    }
}
