package dev.rowhouse.schema.kind;

import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.archive.ArchiveWriter;
import dev.rowhouse.schema.archive.ExportFormat;
import io.smallrye.mutiny.Uni;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What one run of an export shares among its tables.
 *
 * @param people those whose email addresses the caller may know
 * @param admin whether the caller administers the workspace, and so gets the hashes of password fields
 * @param files the names of the attachments that it has met so far
 */
public record WorkspaceExportRun(
        Job job,
        Visibility visibility,
        MemberAddresses people,
        boolean admin,
        boolean onlyStructure,

        Sql snapshot,
        ArchiveWriter writer,
        Set<String> files,
        Warnings warnings) {

    /** Reads as of the export's one moment. */
    public <T> Uni<T> read(Database database, Supplier<Uni<T>> reads) {
        return database.transaction(() -> database.executeOnce(snapshot).chain(reads::get));
    }

    public void addFile(String name) {
        if (Attachment.isName(name)
                && files.add(name)
                && files.size() >= ExportFormat.ENTRIES - ExportFormat.DATABASES) {
            throw ExportFormat.tooLarge("An export holds fewer than " + (ExportFormat.ENTRIES - ExportFormat.DATABASES)
                    + " attachments. Export fewer databases at a time.");
        }
    }
}
