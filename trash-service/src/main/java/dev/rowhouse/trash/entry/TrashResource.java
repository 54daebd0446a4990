package dev.rowhouse.trash.entry;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.web.Page;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.platform.web.QueryParameters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/trash")
@Tag(name = "Trash")
public final class TrashResource {
    private final TrashAccess access;
    private final TrashContents contents;
    private final TrashRestorer restorer;
    private final EmptyTrash emptyTrash;

    TrashResource(TrashAccess access, TrashContents contents, TrashRestorer restorer, EmptyTrash emptyTrash) {
        this.access = access;
        this.contents = contents;
        this.restorer = restorer;
        this.emptyTrash = emptyTrash;
    }

    public record Restore(
            @NotBlank String trashItemType,
            @NotNull @PositiveOrZero Long trashItemId,
            @Positive @Nullable Long parentTrashItemId) {}

    @GET
    public Uni<TrashStructure> getTrashStructure() {
        return access.structure(Caller.current());
    }

    @GET
    @Path("workspace/{workspaceId}")
    public Uni<Page<EntryJson>> listTrash(
            @RestPath long workspaceId,
            @RestQuery("application_id") @Nullable String applicationId,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size,
            HttpServerRequest request) {
        return contents.list(Caller.current(), range(workspaceId, applicationId), new Paging(page, size, request));
    }

    @DELETE
    @Path("workspace/{workspaceId}")
    public Uni<Void> emptyTrash(
            @RestPath long workspaceId,
            @RestQuery("application_id") @Nullable String applicationId,
            @RestQuery @Nullable String receipt,
            HttpServerRequest request) {
        Optional<EmptyingPreview.Receipt> counted = request.params().contains("receipt")
                ? Optional.of(EmptyingPreview.Receipt.parse(requireNonNullElse(receipt, "")))
                : Optional.empty();
        return emptyTrash.empty(Caller.current(), range(workspaceId, applicationId), counted);
    }

    @GET
    @Path("workspace/{workspaceId}/emptying")
    public Uni<EmptyingPreview> countWhatEmptyingDestroys(
            @RestPath long workspaceId, @RestQuery("application_id") @Nullable String applicationId) {
        return emptyTrash.count(Caller.current(), range(workspaceId, applicationId));
    }

    @PATCH
    @Path("restore")
    public Uni<Void> restoreFromTrash(Restore request) {
        return restorer.restore(
                Caller.current(),
                new TrashItem(request.trashItemType(), request.trashItemId(), request.parentTrashItemId()));
    }

    private static TrashRange range(long workspaceId, @Nullable String applicationId) {
        return new TrashRange(workspaceId, QueryParameters.id("application_id", applicationId));
    }
}
