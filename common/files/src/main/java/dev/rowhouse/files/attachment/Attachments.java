package dev.rowhouse.files.attachment;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.files.image.Picture;
import dev.rowhouse.files.image.Thumbnailer;
import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.files.storage.Scratch;
import dev.rowhouse.files.storage.StoredFile;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.file.SentFile;
import dev.rowhouse.model.file.Thumbnail;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that users have uploaded for cells and forms. */
@Singleton
public record Attachments(
        Database database,
        Tenants tenants,
        FileStore store,
        Scratch scratch,
        Thumbnailer thumbnailer,
        StorageQuota quota) {
    public static StoredFile fileOf(String name) {
        return StoredFile.of("attachments/" + name);
    }

    /** The file and its thumbnails. */
    public static List<StoredFile> filesOf(Attachment file) {
        Stream<StoredFile> thumbnails =
                Stream.of(Thumbnail.values()).filter(size -> file.isImage()).map(size -> fileOf(file.name(), size));
        return Stream.concat(Stream.of(fileOf(file.name())), thumbnails).toList();
    }

    static StoredFile fileOf(String name, Thumbnail size) {
        return StoredFile.of(size.key() + "/" + name);
    }

    /** Stores an upload, unless the same user has sent the same file before. Refuses an image with too many pixels. */
    public Uni<Attachment> upload(FileOwner owner, Path file, String originalName) {
        return Async.onWorker(() -> ReceivedFile.read(file, originalName)).chain(content -> {
            String fingerprint = owner.uploaderId() == null
                    ? null
                    : owner.uploaderId() + " " + content.sha256() + " " + content.originalName();
            return take(Sql.of("fingerprint = ?", fingerprint))
                    .chain(same -> same.isEmpty()
                            ? pictureIn(content).chain(picture -> store(owner, content, picture, fingerprint))
                            : Async.item(same.get(0)));
        });
    }

    /**
     * Stores a file that is part of an import, outside any open transaction. An image with too many pixels is kept as a
     * plain file.
     *
     * @param source called, read and closed on a worker thread
     */
    public Uni<Attachment> add(long workspaceId, String originalName, Callable<InputStream> source) {
        return tenants.run(
                Tenant.current().id(),
                () -> scratch.with(file -> Async.onWorker(() -> copy(source, file))
                        .chain(() -> Async.onWorker(() -> ReceivedFile.read(file, originalName)))
                        .chain(content -> pictureIn(content)
                                .onFailure(RowhouseException.class)
                                .recoverWithItem(Optional.empty())
                                .chain(picture -> store(FileOwner.workspace(workspaceId), content, picture, null)))));
    }

    /**
     * By name. A file that is found is safe from removal for long enough to be put in a cell.
     *
     * @param workspaceId where they are being put to use, and must fit into the quota. Null for a preview
     */
    public Uni<Map<String, Attachment>> find(@Nullable Long workspaceId, Stream<SentFile> files) {
        String[] names = files.map(SentFile::name).distinct().toArray(String[]::new);
        return names.length == 0
                ? Async.item(Map.of())
                : take(Sql.of("name = any(?::text[])", (Object) names))
                        .call(() -> workspaceId == null ? Async.done() : quota.assign(workspaceId, names))
                        .map(found -> found.stream().collect(toMap(Attachment::name, file -> file)));
    }

    /**
     * Looks up the files of many cells, each as a file field's parser gave it. The result turns any of those into
     * its stored form, or throws {@link InvalidValueException}.
     */
    public Uni<UnaryOperator<String>> completing(@Nullable Long workspaceId, Stream<String> parsed) {
        return find(workspaceId, parsed.flatMap(cell -> SentFile.listOf(cell).stream()))
                .map(found -> cell -> Json.write(SentFile.listOf(cell).stream()
                        .map(file -> file.among(found))
                        .toList()));
    }

    /** Counts the files of these cells, in their stored forms, against the workspace's quota. */
    public Uni<Void> countAgainst(long workspaceId, Stream<String> cells) {
        String[] names = cells.flatMap(cell -> Attachment.listOf(cell).stream())
                .map(Attachment::name)
                .toArray(String[]::new);
        return names.length == 0 ? Async.done() : quota.assign(workspaceId, names);
    }

    /** Only a file that was thought unused is written to, so requests seldom wait for each other here. */
    private Uni<List<Attachment>> take(Sql condition) {
        Sql revive = Sql.of("""
                update platform.attachment set unused_since = null where name in (
                    select name from platform.attachment
                    where ? and state = 'stored' and unused_since is not null order by name for update)""", condition);
        Sql query = Sql.of("select details::text from platform.attachment where ? and state = 'stored'", condition);
        return database.execute(revive)
                .chain(() -> database.list(query, row -> Attachment.of(Json.read(row.getString(0), JsonNode.class))));
    }

    private Uni<Optional<Picture>> pictureIn(ReceivedFile content) {
        return content.imageType()
                .map(type -> thumbnailer.shrink(content.path(), type))
                .orElseGet(() -> Async.item(Optional.empty()));
    }

    private Uni<Attachment> store(
            FileOwner owner, ReceivedFile content, Optional<Picture> picture, @Nullable String fingerprint) {
        Attachment file = content.describe(picture);
        Map<Thumbnail, byte[]> thumbnails = picture.map(Picture::thumbnails).orElse(Map.of());
        Sql record = Sql.of(
                """
                insert into platform.attachment (name, details, fingerprint, size, workspace_id, uploader_id, form_id)
                values (?, ?, ?, ?, ?, ?, ?)""",
                file.name(),
                Sql.json(file),
                fingerprint,
                file.size(),
                owner.workspaceId(),
                owner.uploaderId(),
                owner.formId());
        return quota.admit(owner, file.size(), record)
                .chain(() -> store.put(fileOf(file.name()), content.path()))
                .chain(() -> Async.forEach(
                        thumbnails.entrySet(), each -> put(fileOf(file.name(), each.getKey()), each.getValue())))
                .chain(() -> database.execute(Sql.of(
                        "update platform.attachment set state = 'stored' where name = ? and state = 'storing'",
                        file.name())))
                .replaceWith(file);
    }

    private Uni<StoredFile> put(StoredFile file, byte[] bytes) {
        return scratch.with(
                path -> Async.onWorker(() -> Files.write(path, bytes)).chain(() -> store.put(file, path)));
    }

    private static long copy(Callable<InputStream> source, Path file) throws Exception {
        try (InputStream content = source.call();
                OutputStream copy = Files.newOutputStream(file)) {
            return content.transferTo(copy);
        }
    }
}
