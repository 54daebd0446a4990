package dev.rowhouse.deploy.backup;

import java.util.Map;

/**
 * The first entry of a backup.
 *
 * @param versions how far each schema had been migrated. A later release starts from there.
 * @param userTables how many tables of users' data follow
 */
record BackupManifest(int format, String createdOn, String postgres, Map<String, String> versions, long userTables) {
    /** Rises when the layout of the file changes. A change to the schemas is a migration, and needs no new format. */
    static final int FORMAT = 2;
}
