package dev.rowhouse.permissions.chain;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/workspaces/{workspaceId}/permissions")
@Tag(name = "Permissions")
public final class PermissionResource {
    private static final int MOST_CHECKS = 1_000;
    private static final Map<String, Operation> OPERATIONS =
            Stream.of(Operation.values()).collect(toMap(Operation::apiName, operation -> operation));

    private final PermissionQueries queries;

    PermissionResource(PermissionQueries queries) {
        this.queries = queries;
    }

    public record PermissionChecks(
            @NotNull @Size(max = MOST_CHECKS) List<@NotNull @Valid PermissionCheck> checks,
            @Positive @Nullable Long userId) {}

    public record PermissionCheck(
            @NotNull String operation, @Nullable Long contextId) {}

    public record OperationType(String name, String need, String context, String object) {}

    @GET
    public Uni<List<ManagerChain.Entry>> getPermissionsObject(@RestPath long workspaceId) {
        return queries.permissionsObject(Caller.current(), workspaceId);
    }

    @GET
    @Path("operations")
    public Uni<List<OperationType>> listOperations(@RestPath long workspaceId) {
        return queries.admit(Caller.current(), workspaceId)
                .map(admitted -> Stream.of(Operation.values())
                        .map(operation -> new OperationType(
                                operation.apiName(),
                                operation.need().name().toLowerCase(Locale.ROOT),
                                operation.context().apiName(),
                                operation.object().apiName()))
                        .toList());
    }

    @POST
    @Path("check")
    public Uni<List<PermissionQueries.Answer>> checkPermissions(@RestPath long workspaceId, PermissionChecks request) {
        Caller caller = Caller.current();
        List<PermissionQueries.Inquiry> asked = IntStream.range(
                        0, request.checks().size())
                .mapToObj(index -> parse(index, request.checks().get(index)))
                .toList();
        return queries.check(caller, workspaceId, requireNonNullElse(request.userId(), caller.userId()), asked);
    }

    private static PermissionQueries.Inquiry parse(int index, PermissionCheck check) {
        Operation operation = OPERATIONS.get(check.operation());
        if (operation == null) {
            throw Problems.at(
                    List.of("checks", Integer.toString(index), "operation"),
                    new InvalidValueException("invalid_choice", "There is no such operation."));
        }
        if (check.contextId() == null && !ObjectScope.WORKSPACE.within(operation.context())) {
            throw Problems.at(
                    List.of("checks", Integer.toString(index), "context_id"),
                    new InvalidValueException(
                            "required",
                            "This must be the id of the " + operation.context().apiName() + "."));
        }
        return new PermissionQueries.Inquiry(operation, check.contextId());
    }
}
