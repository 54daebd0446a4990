package dev.rowhouse.schema.kind;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.files.storage.FileNames;
import dev.rowhouse.model.field.IsoDates;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.storage.LockBatches;
import io.smallrye.mutiny.Uni;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * What one run of an import shares among its databases.
 *
 * @param files the export's attachments, now stored, by the names that they have in it
 * @param accessEntries how many roles, team members and row rules it has read so far
 * @param lastSteps what to do once every database has been built, before any is shown
 */
public record WorkspaceImportRun(
        Job job,
        long workspaceId,
        MemberAddresses people,
        Map<String, Attachment> files,
        TransferProgress progress,
        Warnings warnings,
        AtomicInteger accessEntries,
        LockBatches locks,
        List<Supplier<Uni<?>>> lastSteps) {
    public void count(ExportedAccess access) {
        if (accessEntries.addAndGet(access.size()) > ExportedAccess.MOST_ENTRIES) {
            throw ExportFormat.tooLarge("An import takes " + ExportedAccess.MOST_ENTRIES
                    + " roles, team members and row rules at most. Export fewer databases at a time.");
        }
    }

    /** Says so if there is no such member. */
    public Optional<Long> member(String address) {
        Optional<Long> id = people.idOf(address);
        if (id.isEmpty() && address.matches("[0-9]+")) {
            // As release 0.1.0 wrote filters on looked-up people.
            warnings.add("A filter names a person by an id, which means nothing here. Choose the person again.");
        } else if (id.isEmpty()) {
            warnings.add(ExportFormat.quote(address)
                    + " is not a member of this workspace, and was left out of cells and filters."
                    + " To keep them, invite them and import again.");
        }
        return id;
    }

    /** The stored file for an export's reference to one, under the name that people know it by. */
    public Optional<Attachment> file(JsonNode reference) {
        String name = reference
                .path("visible_name")
                .asText(reference.path("original_name").asText(""));
        return Optional.ofNullable(files.get(reference.path("name").asText()))
                .map(file -> name.isBlank() ? file : file.named(FileNames.clean(name)))
                .map(file -> reference.hasNonNull("uploaded_at")
                        ? file.uploadedAt(IsoDates.readInstant(
                                reference.get("uploaded_at").asText(), ZoneOffset.UTC))
                        : file);
    }
}
