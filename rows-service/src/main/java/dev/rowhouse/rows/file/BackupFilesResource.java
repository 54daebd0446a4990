package dev.rowhouse.rows.file;

import dev.rowhouse.files.storage.FileLinks;
import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.files.storage.Scratch;
import dev.rowhouse.files.storage.StoredFile;
import dev.rowhouse.files.upload.BodyStream;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jboss.resteasy.reactive.RestPath;

/** For {@code admin backup} and {@code restore}, which so need not know where files are kept. */
@Singleton
@Path("/internal/operator/files/{folder}/{file}")
public final class BackupFilesResource {
    private final FileStore store;
    private final Scratch scratch;
    private final Downloads downloads;

    BackupFilesResource(FileStore store, Scratch scratch, Downloads downloads) {
        this.store = store;
        this.scratch = scratch;
        this.downloads = downloads;
    }

    @GET
    public Uni<Void> read(@RestPath String folder, @RestPath String file, HttpServerRequest request) {
        return downloads.send(new FileLinks.Link(StoredFile.of(folder + "/" + file), file, "", 0), true, request);
    }

    @PUT
    public Uni<StoredFile> write(@RestPath String folder, @RestPath String file, HttpServerRequest request) {
        StoredFile target = StoredFile.of(folder + "/" + file);
        return scratch.with(copy -> BodyStream.drain(
                        request, bytes -> Files.write(copy, bytes, StandardOpenOption.APPEND))
                .chain(() -> store.put(target, copy)));
    }
}
