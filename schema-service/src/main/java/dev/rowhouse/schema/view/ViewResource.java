package dev.rowhouse.schema.view;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.web.QueryParameters;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/views")
@Tag(name = "Views")
public final class ViewResource {
    private final Views views;
    private final CreateViewActionType create;
    private final UpdateViewActionType update;
    private final DeleteViewActionType delete;
    private final DuplicateViewActionType duplicate;
    private final OrderViewsActionType order;
    private final RotateSlugActionType rotateSlug;

    ViewResource(
            Views views,
            CreateViewActionType create,
            UpdateViewActionType update,
            DeleteViewActionType delete,
            DuplicateViewActionType duplicate,
            OrderViewsActionType order,
            RotateSlugActionType rotateSlug) {
        this.views = views;
        this.create = create;
        this.update = update;
        this.delete = delete;
        this.duplicate = duplicate;
        this.order = order;
        this.rotateSlug = rotateSlug;
    }

    public record ViewOrder(
            @NotNull @Size(min = 1, max = Limits.VIEWS_PER_TABLE)
            List<@NotNull Long> viewIds) {}

    @GET
    @Path("table/{tableId}")
    public Uni<List<ViewJson>> listViews(
            @RestPath long tableId,
            @RestQuery @Nullable String type,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String include) {
        return views.list(
                Caller.current(),
                new TableId(tableId),
                view -> type == null || type.isEmpty() || view.type.equals(type),
                QueryParameters.integer("limit", limit, 1, Long.MAX_VALUE).orElse(Long.MAX_VALUE),
                namedIn(include));
    }

    @POST
    @Path("table/{tableId}")
    public Uni<ViewJson> createView(@RestPath long tableId, @RestQuery @Nullable String include, ObjectNode body) {
        return create.perform(Caller.current(), new TableId(tableId), new ViewRequest(body), namedIn(include));
    }

    @POST
    @Path("table/{tableId}/order")
    public Uni<Void> orderViews(@RestPath long tableId, ViewOrder request) {
        return order.perform(Caller.current(), new TableId(tableId), request.viewIds());
    }

    @GET
    @Path("{viewId}")
    public Uni<ViewJson> getView(@RestPath long viewId, @RestQuery @Nullable String include) {
        return views.get(Caller.current(), viewId, namedIn(include));
    }

    @PATCH
    @Path("{viewId}")
    public Uni<ViewJson> updateView(@RestPath long viewId, @RestQuery @Nullable String include, ObjectNode body) {
        return update.perform(Caller.current(), viewId, new ViewRequest(body), namedIn(include));
    }

    @DELETE
    @Path("{viewId}")
    public Uni<Void> deleteView(@RestPath long viewId) {
        return delete.perform(Caller.current(), viewId);
    }

    @POST
    @Path("{viewId}/duplicate")
    public Uni<ViewJson> duplicateView(@RestPath long viewId) {
        return duplicate.perform(Caller.current(), viewId);
    }

    @POST
    @Path("{viewId}/rotate-slug")
    public Uni<ViewJson> rotateViewSlug(@RestPath long viewId) {
        return rotateSlug.perform(Caller.current(), viewId);
    }

    private static Predicate<String> namedIn(@Nullable String include) {
        return CommaList.split(requireNonNullElse(include, ""))::contains;
    }
}
