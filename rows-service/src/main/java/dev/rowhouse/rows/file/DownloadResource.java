package dev.rowhouse.rows.file;

import dev.rowhouse.files.attachment.VisitorFiles;
import dev.rowhouse.files.storage.FileLinks;
import dev.rowhouse.platform.caller.Open;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/files/{tenant}/{folder}/{file}")
@Tag(name = "Files")
public final class DownloadResource {
    private final FileLinks links;
    private final Downloads downloads;
    private final VisitorFiles visitors;

    DownloadResource(FileLinks links, Downloads downloads, VisitorFiles visitors) {
        this.visitors = visitors;
        this.links = links;
        this.downloads = downloads;
    }

    /** The link names its tenant, since a browser sends no header with it. */
    @GET
    @Open
    @SecurityRequirementsSet({})
    @Operation(description = "What a file's url leads to. Add download=true to have a browser save the file.")
    public Uni<Void> downloadFile(
            @RestPath String tenant, @RestPath String folder, @RestPath String file, HttpServerRequest request) {
        FileLinks.Link link = links.verify(String.join("/", tenant, folder, file), request.params());
        boolean save = "true".equals(request.getParam("download"));
        return visitors.behind(link.file())
                .map(shared -> downloads.sendWithoutLocation(
                        new FileLinks.Link(shared, link.name(), link.type(), link.expires()), save, request))
                .orElseGet(() -> downloads.send(link, save, request));
    }
}
