package dev.rowhouse.rows.file;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import dev.rowhouse.platform.permission.Operation;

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
    private final AttachmentLinks links;

    FormUploadResource(SharedViews views, Permissions permissions, Uploads uploads, UploadLimit limit, Attachments attachments, AttachmentLinks links) {
        this.views = views;
        this.permissions = permissions;
        this.uploads = uploads;
        this.limit = limit;
        this.attachments = attachments;
        this.links = links;
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @RequestBody(content = @Content(mediaType = MediaType.MULTIPART_FORM_DATA, schema = @Schema(implementation = UploadSchemas.Body.class)))
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = UploadSchemas.Reply.class)))
    public Uni<ObjectNode> uploadFileToForm(@RestPath String slug, HttpServerRequest request) {
        return views.open(request, slug, this::admit)
                .onFailure()
                .transform(Visitors::forForm)
                .chain(() -> uploads.receive(request, limit.formBytes(), upload -> attachments.upload(Actor.nobody(), upload.content(), upload.name())))
                .map(links::showUpload);
    }

    /** No statement follows whose guard would check a cached grant, so permission is asked afresh. */
    private Uni<Grant> admit(OpenTable table, ViewDefinition view) {
        FormDefinition form = Optional.ofNullable(view.form()).orElseThrow(Visit::leadsNowhere);
        boolean asksForFiles = form.questions().stream()
                .flatMap(question -> table.model().field(question.field()).stream())
                .anyMatch(field -> field.is(Trait.FILES));
        if (!asksForFiles) {
            throw ErrorCode.ERROR_VIEW_HAS_NO_PUBLIC_FILE_FIELD.because("This form asks for no files.");
        }
        return permissions.require(table.caller(), Operation.READ_SHARED_VIEW, Scope.of(table.model()));
    }
}
