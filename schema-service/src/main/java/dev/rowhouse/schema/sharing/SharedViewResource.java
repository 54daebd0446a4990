package dev.rowhouse.schema.sharing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.caller.Open;
import dev.rowhouse.platform.sharing.Visitors;
import dev.rowhouse.schema.view.ViewPasswords;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** What a visitor may know of a shared view. Its rows, and a form's submissions, are rows-service's. */
@Singleton
@Path("/api/database/views")
@Tag(name = "Shared views")
public final class SharedViewResource {
    private final SharedViewReader reader;
    private final ViewUnlocker unlocker;

    SharedViewResource(SharedViewReader reader, ViewUnlocker unlocker) {
        this.reader = reader;
        this.unlocker = unlocker;
    }

    /** {@code @Size} counts UTF-16 units, of which a character takes up to two. */
    public record ViewPassword(
            @NotNull @Size(max = 2 * ViewPasswords.LONGEST) String password) {}

    public record ViewToken(String accessToken) {}

    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("{slug}/public/info")
    public Uni<ObjectNode> getSharedView(@RestPath String slug, HttpServerRequest request) {
        return reader.read(request, slug, PublicJson::ofView);
    }

    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("form/{slug}/submit")
    public Uni<ObjectNode> getSharedForm(@RestPath String slug, HttpServerRequest request) {
        return reader.read(request, slug, PublicJson::ofForm).onFailure().transform(Visitors::forForm);
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("{slug}/public/auth")
    public Uni<ViewToken> unlockSharedView(@RestPath String slug, ViewPassword body, HttpServerRequest request) {
        return unlocker.unlock(request, slug, body.password()).map(ViewToken::new);
    }
}
