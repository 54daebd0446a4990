package dev.rowhouse.platform.event;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Renders an event once for each group of readers who see the same. One call checks the rights of all. */
@Singleton
public record ReaderGroups(Permissions permissions) {
    /**
     * Leaves out the readers who are not allowed the operation.
     *
     * @param messages is given one of the group, and their grant
     */
    public Uni<List<Rendering>> render(
            RenderRequest request, Operation operation, BiFunction<Caller, Grant, Uni<List<ObjectNode>>> messages) {
        return permissions
                .grantsFor(request.readers(), operation, request.scope())
                .map(grants -> grants.entrySet().stream()
                        .collect(groupingBy(reader -> reader.getValue().visibility())))
                .chain(groups -> Async.mapEach(
                        groups.values(),
                        group -> messages.apply(
                                        Caller.of(group.get(0).getKey()),
                                        group.get(0).getValue())
                                .map(made -> new Rendering(
                                        group.stream().map(Map.Entry::getKey).toList(), made))));
    }
}
