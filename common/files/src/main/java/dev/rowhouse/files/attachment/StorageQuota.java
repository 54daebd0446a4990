package dev.rowhouse.files.attachment;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How much a workspace may keep in files, and how much one form may take in a day. A setting of 0 is no limit. */
@Singleton
public final class StorageQuota {
    private static final long MIB = 1 << 20;

    private final Database database;
    private final long workspaceBytes;
    private final long formBytes;

    StorageQuota(
            Database database,
            @ConfigProperty(name = "rowhouse.workspace-storage-megabytes", defaultValue = "20480") long workspace,
            @ConfigProperty(name = "rowhouse.form-daily-megabytes", defaultValue = "1024") long form) {
        this.database = database;
        this.workspaceBytes = workspace * MIB;
        this.formBytes = form * MIB;
    }

    /** Fails unless the owner has room for so many more bytes. It reserves nothing. */
    public Uni<Void> checkRoom(FileOwner owner, long bytes) {
        Sql held = owner.workspaceId() == null
                ? Sql.of("workspace_id is null and uploader_id = ?", owner.uploaderId())
                : Sql.of("workspace_id = ?", owner.workspaceId());
        Sql today = Sql.of("form_id = ? and created_on > now() - interval '24 hours'", owner.formId());
        return check(held, bytes, workspaceBytes, full(owner))
                .chain(() -> owner.formId() == null ? Async.done() : check(today, bytes, formBytes, enoughForToday()));
    }

    /** Runs the statement that records a new file, if there is room. A lock keeps one owner's uploads apart. */
    Uni<Integer> admit(FileOwner owner, long bytes, Sql record) {
        String lock = owner.workspaceId() == null
                ? "files of user " + owner.uploaderId()
                : "files of workspace " + owner.workspaceId();
        return database.transaction(
                () -> database.lock(lock).chain(() -> checkRoom(owner, bytes)).chain(() -> database.execute(record)));
    }

    /**
     * Counts those of the files that no workspace has used yet against this one. It takes no lock, since it may be part
     * of a long import, so writes at the same moment can together pass the quota.
     */
    Uni<Void> assign(long workspaceId, String[] names) {
        Sql fresh = Sql.of("name = any(?::text[]) and workspace_id is null and size is not null", (Object) names);
        Sql assign = Sql.of("""
                update platform.attachment set workspace_id = ? where name in (
                    select name from platform.attachment where ? order by name for update)""", workspaceId, fresh);
        return sizeOf(fresh)
                .chain(bytes -> bytes == 0
                        ? Async.done()
                        : checkRoom(FileOwner.workspace(workspaceId), bytes).call(() -> database.execute(assign)));
    }

    private Uni<Void> check(Sql files, long more, long most, RowhouseException refusal) {
        return most == 0
                ? Async.done()
                : sizeOf(files).chain(used -> used + more > most ? Async.failure(refusal) : Async.done());
    }

    private Uni<Long> sizeOf(Sql files) {
        return database.one(
                Sql.of("select sum(size)::bigint from platform.attachment where ?", files),
                row -> requireNonNullElse(row.getLong(0), 0L));
    }

    /** A form's visitor is not told the workspace's quota. */
    private RowhouseException full(FileOwner owner) {
        String detail;
        if (owner.formId() != null) {
            detail = "This form has no storage left for this file. Tell whoever sent you the form.";
        } else if (owner.workspaceId() != null) {
            detail = "This would take the workspace past its " + inWords(workspaceBytes) + " of storage for files."
                    + " Rows that are deleted for good free their share within two days."
                    + " Whoever runs this installation can allow more.";
        } else {
            detail = "Your uploads that are in no cell yet may take " + inWords(workspaceBytes)
                    + " together. Put them in cells, or wait two days until they are removed.";
        }
        return ErrorCode.ERROR_STORAGE_QUOTA_EXCEEDED.because(detail);
    }

    private RowhouseException enoughForToday() {
        return ErrorCode.ERROR_FORM_UPLOAD_QUOTA_EXCEEDED.because("This form takes " + inWords(formBytes)
                + " of files a day, and this file no longer fits. Send a smaller one, or try again tomorrow.");
    }

    private static String inWords(long bytes) {
        return bytes % (MIB << 10) == 0 ? (bytes >> 30) + " GiB" : (bytes >> 20) + " MiB";
    }
}
