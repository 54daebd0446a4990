package dev.rowhouse.schema.moving.exporting;

import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.copy.SourceHold;
import dev.rowhouse.schema.moving.People;
import dev.rowhouse.schema.moving.Warnings;
import dev.rowhouse.schema.moving.archive.Format;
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
record Export(
        Job job,
        Visibility visibility,
        People people,
        boolean admin,
        boolean onlyStructure,
        SourceHold hold,
        Sql snapshot,
        ExportWriter writer,
        Set<String> files,
        Warnings warnings) {

    /** Reads as of the export's one moment. */
    <T> Uni<T> read(Database database, Supplier<Uni<T>> reads) {
        return database.transaction(() -> database.executeOnce(snapshot).chain(reads::get));
    }

    void addFile(String name) {
        if (Attachment.isName(name) && files.add(name) && files.size() >= Format.ENTRIES - Format.DATABASES) {
            throw Format.tooLarge("An export holds fewer than " + (Format.ENTRIES - Format.DATABASES)
                    + " attachments. Export fewer databases at a time.");
        }
    }
}
