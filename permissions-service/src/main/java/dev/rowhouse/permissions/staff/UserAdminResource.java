package dev.rowhouse.permissions.staff;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.web.Page;
import dev.rowhouse.platform.web.Paging;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/admin/users")
@Tag(name = "Admin")
public final class UserAdminResource {
    private final UserAdmin admin;

    UserAdminResource(UserAdmin admin) {
        this.admin = admin;
    }

    public record ManagedUserUpdate(
            @Size(min = 2, max = 150) @Nullable String name,
            @JsonProperty("is_active") @Nullable Boolean isActive,
            @JsonProperty("is_staff") @Nullable Boolean isStaff,

            @Size(min = Passwords.SHORTEST, max = Passwords.LONGEST) @Nullable
            String password) {}

    @GET
    public Uni<Page<ManagedUser>> listUsers(
            @RestQuery @Nullable String search,
            @RestQuery @Nullable String sorts,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size,
            HttpServerRequest request) {
        return admin.list(
                Caller.current(),
                requireNonNullElse(search, ""),
                requireNonNullElse(sorts, ""),
                new Paging(page, size, request));
    }

    @PATCH
    @Path("{userId}")
    public Uni<ManagedUser> updateUser(@RestPath long userId, ManagedUserUpdate request) {
        return admin.update(Caller.current(), userId, request);
    }
}
