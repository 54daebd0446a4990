package dev.rowhouse.rows.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.files.attachment.FileOwner;
import dev.rowhouse.files.attachment.StorageQuota;
import dev.rowhouse.files.upload.UploadBody;
import dev.rowhouse.files.upload.Uploads;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.file.AttachmentLinks;
import dev.rowhouse.model.view.FormDefinition;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.caller.Open;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.load.UploadLimit;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.sharing.Visitors;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.view.SharedViews;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** Lets whoever may fill in a form upload files, if it asks for any. */
@Singleton
@Path("/api/database/views/form/{slug}/upload-file")
@Tag(name = "Shared views")
public final class FormUploadResource {
    private final SharedViews views;
    private final Permissions permissions;
    private final Uploads uploads;
    private final UploadLimit limit;
    private final Attachments attachments;
    private final StorageQuota quota;
    private final AttachmentLinks links;

    FormUploadResource(
            SharedViews views,
            Permissions permissions,
            Uploads uploads,
            UploadLimit limit,
            Attachments attachments,
            StorageQuota quota,
            AttachmentLinks links) {
        this.views = views;
        this.permissions = permissions;
        this.uploads = uploads;
        this.limit = limit;
        this.attachments = attachments;
        this.quota = quota;
        this.links = links;
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = UploadBody.class)))
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = UploadedFile.class)))
    public Uni<ObjectNode> uploadFileToForm(@RestPath String slug, HttpServerRequest request) {
        return views.open(request, slug, this::admit)
                .onFailure()
                .transform(Visitors::forForm)
                .call(owner -> quota.checkRoom(owner, Uploads.leastBytes(request)))
                .chain(owner -> uploads.receive(
                        request,
                        limit.formBytes(),
                        upload -> attachments.upload(owner, upload.content(), upload.name())))
                .map(links::showUpload);
    }

    /** No statement follows whose guard would check a cached grant, so permission is asked afresh. */
    private Uni<FileOwner> admit(OpenTable table, ViewDefinition view) {
        FormDefinition form = Optional.ofNullable(view.form()).orElseThrow(Visit::leadsNowhere);
        boolean asksForFiles = form.questions().stream()
                .flatMap(question -> table.model().field(question.field()).stream())
                .anyMatch(field -> field.is(ValueKind.FILES));
        if (!asksForFiles) {
            throw ErrorCode.ERROR_VIEW_HAS_NO_PUBLIC_FILE_FIELD.because("This form asks for no files.");
        }
        return permissions
                .require(table.caller(), Operation.READ_SHARED_VIEW, Scope.of(table.model()))
                .replaceWith(FileOwner.form(table.model().workspaceId(), view.id()));
    }
}
