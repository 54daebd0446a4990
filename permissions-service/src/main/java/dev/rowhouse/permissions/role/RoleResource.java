package dev.rowhouse.permissions.role;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.ObjectScope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/workspaces/{workspaceId}/roles")
@Tag(name = "Permissions")
public final class RoleResource {
    private final AssignmentListing listing;
    private final AssignRoleActionType assign;

    RoleResource(AssignmentListing listing, AssignRoleActionType assign) {
        this.listing = listing;
        this.assign = assign;
    }

    /** @param role a tree, so that leaving it out is a mistake and not the same as null, which removes the role */
    public record RoleRequest(
            @NotNull @Schema(enumeration = {"user", "team"}) String subjectType,
            @NotNull Long subjectId,

            @NotNull @Schema(enumeration = {"workspace", "application", "table", "field"})
            String scopeType,

            @NotNull Long scopeId,

            @NotNull @Schema(implementation = AssignedRole.class, nullable = true)
            JsonNode role) {}

    @GET
    public Uni<List<RoleJson>> listRoles(@RestPath long workspaceId) {
        return listing.of(Caller.current(), workspaceId)
                .map(all -> all.stream()
                        .map(each -> RoleJson.of(each.subject(), each.scope(), each.role()))
                        .toList());
    }

    @PUT
    public Uni<RoleJson> assignRole(@RestPath long workspaceId, RoleRequest request) {
        SubjectType subjectType = choose(
                "subject_type",
                request.subjectType(),
                List.of(SubjectType.USER, SubjectType.TEAM),
                SubjectType::apiName);
        ObjectScope scopeType = choose("scope_type", request.scopeType(), HeldRoles.LEVELS, ObjectScope::apiName);
        AssignedRole role = request.role().isNull()
                ? null
                : choose("role", request.role().asText(), List.of(AssignedRole.values()), AssignedRole::name);
        AssignRoleActionType.Target target = new AssignRoleActionType.Target(
                workspaceId, new Subject(subjectType, request.subjectId()), scopeType, request.scopeId());
        return assign.perform(Caller.current(), target, role);
    }

    private static <T> T choose(String key, String given, List<T> choices, Function<T, String> name) {
        return choices.stream()
                .filter(choice -> name.apply(choice).equals(given))
                .findFirst()
                .orElseThrow(() -> Problems.at(
                        key,
                        new InvalidValueException(
                                "invalid_choice",
                                "This must be one of "
                                        + choices.stream().map(name).collect(joining(", ")) + ".")));
    }
}
