package dev.rowhouse.rows.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.files.attachment.FileOwner;
import dev.rowhouse.files.attachment.StorageQuota;
import dev.rowhouse.files.storage.Scratch;
import dev.rowhouse.files.upload.UploadBody;
import dev.rowhouse.files.upload.Uploads;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.file.AttachmentLinks;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.outbound.WebAddress;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.web.QueryParameters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** An upload belongs to no workspace until it is put in a cell. */
@Singleton
@Path("/api/user-files")
@Tag(name = "Files")
public final class UploadResource {
    private static final Pattern OTHER_SCHEME = Pattern.compile("(?i)(?!https?:)[a-z][a-z0-9+.-]*://.*");

    private final Permissions permissions;
    private final Uploads uploads;
    private final Scratch scratch;
    private final UrlDownloader downloader;
    private final Attachments attachments;
    private final StorageQuota quota;
    private final AttachmentLinks links;

    UploadResource(
            Permissions permissions,
            Uploads uploads,
            Scratch scratch,
            UrlDownloader downloader,
            Attachments attachments,
            StorageQuota quota,
            AttachmentLinks links) {
        this.permissions = permissions;
        this.uploads = uploads;
        this.scratch = scratch;
        this.downloader = downloader;
        this.attachments = attachments;
        this.quota = quota;
        this.links = links;
    }

    public record FileAddress(@NotNull String url) {}

    @POST
    @Path("upload-file")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = UploadBody.class)))
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = UploadedFile.class)))
    public Uni<ObjectNode> uploadFile(
            @RestQuery("workspace_id") @Nullable String workspaceId, HttpServerRequest request) {
        Caller caller = Caller.current();
        return permissions
                .require(caller, Operation.UPLOAD_FILE, Scope.ROOT)
                .call(() -> checkRoom(caller, workspaceId, Uploads.leastBytes(request)))
                .chain(() -> uploads.receive(
                        request, upload -> attachments.upload(ownerOf(caller), upload.content(), upload.name())))
                .map(links::showUpload);
    }

    @POST
    @Path("upload-via-url")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = UploadedFile.class)))
    public Uni<ObjectNode> uploadFileByUrl(
            @RestQuery("workspace_id") @Nullable String workspaceId, FileAddress request) {
        Caller caller = Caller.current();
        return permissions
                .require(caller, Operation.UPLOAD_FILE, Scope.ROOT)
                .map(granted -> read(request.url()))
                .call(() -> checkRoom(caller, workspaceId, 1))
                .chain(address -> scratch.with(file -> downloader
                        .download(address, file)
                        .chain(name -> attachments.upload(ownerOf(caller), file, name))))
                .map(links::showUpload);
    }

    /** A caller who says where the file is going learns that it will not fit before sending it. */
    private Uni<Void> checkRoom(Caller caller, @Nullable String workspaceId, long bytes) {
        return QueryParameters.id("workspace_id", workspaceId)
                .map(id -> permissions
                        .require(caller, Operation.READ_WORKSPACE, Scope.workspace(id))
                        .chain(() -> quota.checkRoom(FileOwner.workspace(id), bytes)))
                .orElseGet(Async::done)
                .chain(() -> quota.checkRoom(ownerOf(caller), bytes));
    }

    private static FileOwner ownerOf(Caller caller) {
        return FileOwner.uploader(caller.actor().userId());
    }

    private static WebAddress read(String url) {
        if (OTHER_SCHEME.matcher(url).matches()) {
            throw ErrorCode.ERROR_INVALID_FILE_URL.because("Only http and https URLs can be downloaded.");
        }
        try {
            return WebAddress.parseLeniently(url);
        } catch (InvalidValueException problem) {
            throw Problems.at("url", problem);
        }
    }
}
